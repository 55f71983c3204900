package dev.stemma.graph;

import dev.stemma.read.Entity;
import dev.stemma.read.Part;
import dev.stemma.vocab.BackboneRule;
import dev.stemma.vocab.Vocabulary;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Applies the vocabulary's backbone rules to one entity's record. */
final class Backbone {
    private static final Map<List<Node>, List<BackboneRule>> RULES = new ConcurrentHashMap<>();

    private Backbone() {}

    static void derive(Entity entity, Node iri, Set<Triple> into) {
        for (BackboneRule rule : RULES.computeIfAbsent(entity.classes(), Backbone::rulesFor)) {
            if (!rule.otherwise() || !states(into, rule.states())) {
                for (Part at : entity.record().parts(rule.at())) {
                    if (applies(rule, at)) {
                        apply(rule, at, iri, into);
                    }
                }
            }
        }
    }

    private static List<BackboneRule> rulesFor(List<Node> classes) {
        return Vocabulary.get().rules().stream()
                .filter(rule -> classes.contains(rule.on()))
                .toList();
    }

    private static boolean states(Set<Triple> triples, Node property) {
        for (Triple triple : triples) {
            if (triple.getPredicate().equals(property)) {
                return true;
            }
        }
        return false;
    }

    private static void apply(BackboneRule rule, Part at, Node iri, Set<Triple> into) {
        List<Node> objects = ends(rule.to(), at, iri);
        for (Node subject : ends(rule.from(), at, iri)) {
            for (Node object : objects) {
                into.add(Triple.create(subject, rule.states(), object));
            }
        }
    }

    private static boolean applies(BackboneRule rule, Part at) {
        for (List<Node> test : rule.when()) {
            if (!hasOnly(at, test)) {
                return false;
            }
        }
        for (List<Node> test : rule.unless()) {
            if (!Collections.disjoint(found(at, test), test)) {
                return false;
            }
        }
        return rule.single().isEmpty() || Set.copyOf(at.values(rule.single())).size() == 1;
    }

    /** Values that disagree, such as both directions of a relationship, count as no value. */
    static boolean hasOnly(Part at, List<Node> test) {
        List<Node> found = found(at, test);
        return !found.isEmpty() && test.containsAll(found);
    }

    private static List<Node> found(Part at, List<Node> test) {
        return at.values(List.of(test.get(0)));
    }

    private static List<Node> ends(List<Node> path, Part at, Node entity) {
        return path.isEmpty() ? List.of(entity) : at.values(path);
    }
}
