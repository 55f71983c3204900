package dev.stemma.describe;

import dev.stemma.graph.Iris;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.read.Identifier;
import dev.stemma.vocab.Terms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;

/**
 * How a new document reaches an entity of the store: by this identifier, when it is imported with this scope.
 *
 * @param scope nothing, or the one or two names in the entity's IRI
 */
public record Address(Identifier identifier, List<String> scope) {
    private static final int BATCH = 500;

    /** An entity is left out if no link can reach it: its identifier is empty, or others in its document have it too. */
    public static Map<Node, Address> of(Graphs graphs, List<Node> entities) {
        Map<Node, Address> found = new HashMap<>();
        Iris iris = new Iris(graphs.base());
        for (int from = 0; from < entities.size(); from += BATCH) {
            List<Node> batch = entities.subList(from, Math.min(entities.size(), from + BATCH));
            for (Binding row : graphs.rows(Question.shipped("capture/addresses"), Map.of("entity", batch))) {
                Identifier identifier = new Identifier(
                        row.contains("type") ? Terms.string(row.get("type")) : "", Terms.string(row.get("value")));
                Node entity = row.get("entity");
                Node name = row.contains("alias") ? row.get("alias") : entity;
                iris.scopeOf(name, identifier).ifPresent(scope -> {
                    if (name.equals(entity) || !found.containsKey(entity)) {
                        found.put(entity, new Address(identifier, scope));
                    }
                });
            }
        }
        return found;
    }

    /** A UUID or a URI means the same in a document of any scope. */
    boolean isGlobal() {
        return Iris.isGlobal(identifier);
    }
}
