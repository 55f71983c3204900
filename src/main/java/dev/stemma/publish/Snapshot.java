package dev.stemma.publish;

import dev.stemma.api.Store;
import dev.stemma.vocab.DataFiles;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.ResultSet;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.engine.binding.Binding;

/** The source's quads, in memory, so that nothing private is written anywhere. */
final class Snapshot {
    private final String containers;
    private final Map<Node, List<Quad>> bySubject = new LinkedHashMap<>();
    private final Map<Node, List<Quad>> byProperty = new HashMap<>();
    private final Map<Node, List<Node>> aliases = new HashMap<>();

    Snapshot(Store store) {
        containers = store.base() + "node/";
        Map<Node, Node> shared = new HashMap<>();
        store.query(DataFiles.text("queries/publish/quads.rq"), execution -> {
            ResultSet rows = execution.execSelect();
            while (rows.hasNext()) {
                Binding row = rows.nextBinding();
                List<Node> terms = Stream.of("g", "s", "p", "o")
                        .map(name -> shared.computeIfAbsent(row.get(name), node -> node))
                        .toList();
                add(Quad.create(terms.get(0), terms.get(1), terms.get(2), terms.get(3)));
            }
            return true;
        });
    }

    private void add(Quad quad) {
        put(bySubject, quad.getSubject(), quad);
        put(byProperty, quad.getPredicate(), quad);
        if (quad.getPredicate().equals(St.ALIAS) || quad.getPredicate().equals(Terms.SAME_AS)) {
            put(aliases, quad.getSubject(), quad.getObject());
            put(aliases, quad.getObject(), quad.getSubject());
        }
    }

    static <T> void put(Map<Node, List<T>> map, Node key, T value) {
        map.computeIfAbsent(key, absent -> new ArrayList<>(2)).add(value);
    }

    Set<Node> subjects() {
        return bySubject.keySet();
    }

    List<Quad> about(Node subject) {
        return bySubject.getOrDefault(subject, List.of());
    }

    List<Quad> with(Node property) {
        return byProperty.getOrDefault(property, List.of());
    }

    List<Node> values(Node subject, Node property) {
        return about(subject).stream()
                .filter(quad -> quad.getPredicate().equals(property))
                .map(Quad::getObject)
                .distinct()
                .toList();
    }

    /** The texts under some properties, at any depth. */
    List<String> texts(Node subject, Set<Node> properties) {
        return about(subject).stream()
                .filter(quad -> properties.contains(quad.getPredicate()))
                .flatMap(quad -> isContainer(quad.getObject())
                        ? Stream.concat(
                                texts(quad.getObject(), properties).stream(),
                                values(quad.getObject(), Terms.VALUE).stream().map(Terms::string))
                        : Stream.of(Terms.string(quad.getObject())))
                .distinct()
                .toList();
    }

    boolean isContainer(Node node) {
        return node.isURI() && node.getURI().startsWith(containers);
    }

    boolean isDescribed(Node node) {
        return !values(node, St.LINE).isEmpty();
    }

    /** The name, and every other that may mean the same thing. */
    Set<Node> names(Node name) {
        Set<Node> names = new LinkedHashSet<>(List.of(name));
        Deque<Node> queue = new ArrayDeque<>(names);
        while (!queue.isEmpty()) {
            aliases.getOrDefault(queue.remove(), List.of()).stream()
                    .filter(names::add)
                    .forEach(queue::add);
        }
        return names;
    }
}
