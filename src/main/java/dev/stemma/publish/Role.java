package dev.stemma.publish;

import com.google.gson.JsonParser;
import dev.stemma.sparql.Prefixes;
import dev.stemma.vocab.DataFiles;
import dev.stemma.vocab.Terms;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;

/** The parts that properties play in publishing, from {@code queries/publish/roles.json}. No policy changes them. */
final class Role {
    private static final Map<String, Set<Node>> ALL = read();

    private Role() {}

    private static Map<String, Set<Node>> read() {
        Map<String, Set<Node>> roles = new HashMap<>();
        JsonParser.parseString(DataFiles.text("queries/publish/roles.json"))
                .getAsJsonObject()
                .asMap()
                .forEach((role, names) -> roles.put(
                        role,
                        names.getAsJsonArray().asList().stream()
                                .map(name -> term(name.getAsString()))
                                .collect(Collectors.toSet())));
        return roles;
    }

    static Set<Node> of(String role) {
        return Objects.requireNonNull(ALL.get(role), role);
    }

    static Node term(String prefixed) {
        return Terms.iri(Prefixes.all().expandPrefix(prefixed));
    }
}
