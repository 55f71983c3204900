package dev.stemma.audit;

import dev.stemma.query.Aliases;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.vocab.Terms;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;

/** Which objects supersede which. */
final class Successions {
    private final Map<Node, Set<Node>> newer = new HashMap<>();

    Successions(Graphs graphs) {
        List<Binding> rows = graphs.rows(Question.shipped("audit/superseded"), Map.of());
        Map<Node, Node> aliases = Aliases.targets(
                graphs, rows.stream().map(row -> row.get("target")).distinct().toList());
        for (Binding row : rows) {
            Node stating = row.get("stating");
            Node other = aliases.getOrDefault(row.get("target"), row.get("target"));
            boolean supersedes = Terms.localName(row.get("subType")).equals("sup");
            newer.computeIfAbsent(supersedes ? other : stating, absent -> new HashSet<>(2))
                    .add(supersedes ? stating : other);
        }
    }

    /** Without the claims of objects that another with the same location supersedes. */
    List<Claim> current(List<Claim> claims) {
        if (claims.stream().noneMatch(claim -> newer.containsKey(claim.known().file()))) {
            return claims;
        }
        Map<String, List<LocatedObject>> rivals = claims.stream()
                .collect(Collectors.groupingBy(Claim::text, Collectors.mapping(Claim::known, Collectors.toList())));
        return claims.stream()
                .filter(claim -> !isSuperseded(claim.known(), rivals.getOrDefault(claim.text(), List.of())))
                .toList();
    }

    /** Objects that supersede each other in a circle all stay. */
    boolean isSuperseded(LocatedObject known, List<LocatedObject> rivals) {
        if (rivals.size() < 2 || !newer.containsKey(known.file())) {
            return false;
        }
        Set<Node> later = after(known.file());
        return rivals.stream()
                .anyMatch(rival ->
                        later.contains(rival.file()) && !after(rival.file()).contains(known.file()));
    }

    private Set<Node> after(Node file) {
        Set<Node> found = new HashSet<>();
        Deque<Node> open = new ArrayDeque<>(List.of(file));
        while (!open.isEmpty()) {
            newer.getOrDefault(open.pop(), Set.of()).stream().filter(found::add).forEach(open::push);
        }
        return found;
    }
}
