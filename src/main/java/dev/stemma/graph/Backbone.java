package dev.stemma.graph;

import dev.stemma.read.Entity;
import dev.stemma.read.Part;
import dev.stemma.vocab.BackboneRule;
import dev.stemma.vocab.Vocabulary;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Applies the vocabulary's backbone rules to one entity's record. */
final class Backbone {
    private Backbone() {}

    static void derive(Entity entity, Node iri, Set<Triple> into) {
        for (BackboneRule rule : Vocabulary.get().rules()) {
            if (!entity.classes().contains(rule.on())
                    || (rule.otherwise()
                            && into.stream()
                                    .anyMatch(triple -> triple.getPredicate().equals(rule.states())))) {
                continue;
            }
            for (Part at : entity.record().parts(rule.at())) {
                if (applies(rule, at)) {
                    List<Node> objects = ends(rule.to(), at, iri);
                    for (Node subject : ends(rule.from(), at, iri)) {
                        objects.forEach(object -> into.add(Triple.create(subject, rule.states(), object)));
                    }
                }
            }
        }
    }

    private static boolean applies(BackboneRule rule, Part at) {
        return rule.when().stream().allMatch(test -> hasOnly(at, test))
                && rule.unless().stream().allMatch(test -> Collections.disjoint(found(at, test), test))
                && (rule.single().isEmpty()
                        || Set.copyOf(at.values(rule.single())).size() == 1);
    }

    /** Two different readings, such as both directions of a relationship, settle nothing. */
    static boolean hasOnly(Part at, List<Node> test) {
        List<Node> found = found(at, test);
        return !found.isEmpty() && test.containsAll(found);
    }

    private static List<Node> found(Part at, List<Node> test) {
        return at.values(test.subList(0, 1));
    }

    private static List<Node> ends(List<Node> path, Part at, Node entity) {
        return path.isEmpty() ? List.of(entity) : at.values(path);
    }
}
