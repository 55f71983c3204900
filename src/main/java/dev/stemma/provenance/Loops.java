package dev.stemma.provenance;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.jena.graph.Node;

/** Finds the links that lie on a loop: Kosaraju's algorithm, with its own stacks. */
final class Loops {
    record Pair(Node from, Node to) {}

    private record Visit(Node node, Iterator<Node> next) {}

    private final Map<Node, Node> components = new HashMap<>();

    Loops(Collection<Pair> links) {
        Map<Node, List<Node>> out = new HashMap<>();
        Map<Node, List<Node>> in = new HashMap<>();
        for (Pair link : links) {
            out.computeIfAbsent(link.from(), absent -> new ArrayList<>(1)).add(link.to());
            in.computeIfAbsent(link.to(), absent -> new ArrayList<>(1)).add(link.from());
        }
        for (Node root : lastFinishedFirst(out)) {
            Deque<Node> open = new ArrayDeque<>(List.of(root));
            while (!open.isEmpty()) {
                Node node = open.pop();
                if (components.putIfAbsent(node, root) == null) {
                    open.addAll(in.getOrDefault(node, List.of()));
                }
            }
        }
    }

    boolean has(Pair link) {
        return Objects.equals(components.get(link.from()), components.get(link.to()));
    }

    private static Deque<Node> lastFinishedFirst(Map<Node, List<Node>> out) {
        Deque<Node> finished = new ArrayDeque<>();
        Set<Node> seen = new HashSet<>();
        Deque<Visit> path = new ArrayDeque<>();
        out.forEach((start, ends) -> {
            if (seen.add(start)) {
                path.push(new Visit(start, ends.iterator()));
            }
            while (!path.isEmpty()) {
                Iterator<Node> next = path.element().next();
                if (!next.hasNext()) {
                    finished.push(path.pop().node());
                    continue;
                }
                Node node = next.next();
                if (seen.add(node)) {
                    path.push(new Visit(node, out.getOrDefault(node, List.of()).iterator()));
                }
            }
        });
        return finished;
    }
}
