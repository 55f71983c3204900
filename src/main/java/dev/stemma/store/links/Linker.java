package dev.stemma.store.links;

import static org.apache.jena.graph.Node.ANY;

import dev.stemma.api.Progress;
import dev.stemma.check.CrossCheck;
import dev.stemma.check.Flaw;
import dev.stemma.check.PackedTexts;
import dev.stemma.graph.Iris;
import dev.stemma.store.tdb.Batch;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;

/**
 * Keeps the links graph, which holds all that follows from several documents together. It recomputes all that the
 * changed documents affect, so the result does not depend on the order of imports and withdrawals.
 */
public final class Linker {
    private final DatasetGraph dataset;
    private final Iris iris;
    private final Node graph;
    private final GraphDocumentSet documentSet;
    private final CrossCheck check;
    private final AliasLinks aliases;
    private final Set<Node> links = Vocabulary.get().links();
    private final AffectedIris affected = new AffectedIris();
    private final Map<Node, Boolean> stated = new HashMap<>();
    private final Set<Node> subjects = new HashSet<>();

    public Linker(DatasetGraph dataset, Iris iris) {
        this.dataset = dataset;
        this.iris = iris;
        graph = iris.links();
        documentSet = new GraphDocumentSet(dataset, graph);
        check = new CrossCheck(documentSet);
        aliases = new AliasLinks(documentSet);
    }

    /** {@code known} is false only for an IRI that was certainly not in the store before these changes. */
    public void added(Node document, Batch triples, Predicate<Node> known) {
        triples.forEach(triple -> note(document, triple, known));
    }

    public void beforeRemoving(Node document) {
        dataset.stream(document, ANY, ANY, ANY).forEach(quad -> note(document, quad.asTriple(), name -> true));
        subjectsAndObjects(in(document, St.POSSIBLE_PROBLEM))
                .forEach(pending -> setActive(Terms.iri(pending.text(0)), false));
    }

    private void note(Node document, Triple triple, Predicate<Node> known) {
        affected.add(document, triple, known);
        Node link = triple.getPredicate();
        if (!links.contains(link)) {
            return;
        }
        if (isStated(Terms.SAME_AS, ANY) && (known.test(triple.getSubject()) || known.test(triple.getObject()))) {
            aliases.note(triple);
        }
        if (isStated(St.NEEDS, link) && known.test(triple.getSubject())) {
            subjects.add(triple.getSubject());
        }
    }

    /** Cached. The answer may go stale, but what the changed documents add is checked in {@link #finish} anyway. */
    private boolean isStated(Node property, Node value) {
        return stated.computeIfAbsent(
                value, absent -> dataset.findNG(ANY, ANY, property, value).hasNext());
    }

    private Stream<Quad> in(Node document, Node property) {
        return dataset.stream(document, ANY, property, ANY);
    }

    /** Copies the subjects and objects, since TDB2 allows no write while they are read. There may be millions. */
    private static Stream<PackedTexts.Tuple> subjectsAndObjects(Stream<Quad> quads) {
        PackedTexts subjectsAndObjects = new PackedTexts();
        quads.forEach(quad -> subjectsAndObjects.add(
                quad.getSubject().getURI(), quad.getObject().getURI()));
        return subjectsAndObjects.stream();
    }

    public void finish(Progress progress) {
        Set<Node> names = affected.names;
        boolean anyMissing = affected.awaited().anyMatch(this::isMarkedMissing);
        List.copyOf(names).forEach(name -> names.addAll(documentSet.aliases(name)));
        Set<Node> derived = affected.derived();
        long done = 0;
        for (Node name : names) {
            List<Node> moved = aliases.resolve(name);
            subjects.addAll(moved);
            derived.addAll(moved);
            replace(name, "identifier-clash", check.clashes(name));
            markMissing(name);
            progress.update(Progress.Stage.LINKING, ++done, names.size());
        }
        aliases.copy();
        affected.awaited().filter(name -> !names.contains(name)).forEach(this::markMissing);
        // markMissing updates findings only when st:missing changes. New links to a target that was already missing
        // get their findings here.
        for (Node document : anyMissing ? affected.awaitingDocuments : Set.<Node>of()) {
            subjectsAndObjects(in(document, St.AWAITS))
                    .forEach(link -> setActive(Terms.iri(link.text(0)), isMarkedMissing(Terms.iri(link.text(1)))));
        }
        affected.findingsNeedingLinks.forEach(finding -> subjects.addAll(documentSet.linked(finding, St.ENTITY)));
        List.copyOf(subjects).forEach(subject -> subjects.add(aliases.recorded(subject)));
        subjects.forEach(this::checkNeeds);

        List.copyOf(derived).forEach(end -> derived.add(aliases.recorded(end)));
        derived.addAll(names);
        check.cycles(derived, (member, flaws) -> replace(member, "derivation-cycle", flaws));
    }

    private boolean isMarkedMissing(Node name) {
        return dataset.contains(graph, name, St.MISSING, Terms.TRUE);
    }

    /** Records {@code st:missing}, so that the many links to one agent are revisited only when that changes. */
    private void markMissing(Node name) {
        boolean missing = documentSet.states(ANY, St.AWAITS, name) && check.isMissing(name);
        if (missing != isMarkedMissing(name)) {
            set(Quad.create(graph, name, St.MISSING, Terms.TRUE), missing);
            subjectsAndObjects(documentSet.stated(ANY, St.AWAITS, name))
                    .forEach(link -> setActive(Terms.iri(link.text(0)), missing));
        }
    }

    private void checkNeeds(Node entity) {
        for (Quad finding : documentSet.stated(ANY, St.ENTITY, entity).toList()) {
            documentSet
                    .linked(finding.getSubject(), St.NEEDS)
                    .forEach(link -> setActive(finding.getSubject(), check.lacks(entity, link)));
        }
    }

    /** Turns a finding that depends on other documents on or off. */
    private void setActive(Node finding, boolean active) {
        documentSet
                .linked(finding, St.POSSIBLE_PROBLEM)
                .forEach(problem -> set(Quad.create(graph, finding, St.PROBLEM, problem), active));
    }

    private void set(Quad quad, boolean present) {
        if (present) {
            dataset.add(quad);
        } else {
            dataset.delete(quad);
        }
    }

    /** Writes only the difference, since every write to TDB2 costs space. */
    private void replace(Node name, String rule, List<Flaw> flaws) {
        Set<Quad> present = new HashSet<>();
        Set<Node> problems = new HashSet<>();
        for (Quad about : dataset.stream(graph, ANY, St.ABOUT, name).toList()) {
            Node problem = dataset.find(graph, about.getSubject(), St.PROBLEM, ANY)
                    .next()
                    .getObject();
            if (dataset.contains(graph, problem, St.RULE, Terms.text(rule))) {
                problems.add(problem);
                dataset.stream(graph, about.getSubject(), ANY, ANY).forEach(present::add);
            }
        }
        FlawTriples triples = new FlawTriples(iris, triple -> {
            if (!present.remove(Quad.create(graph, triple))) {
                dataset.add(Quad.create(graph, triple));
            }
        });
        flaws.forEach(flaw -> triples.write(flaw, name));
        present.forEach(dataset::delete);
        problems.stream()
                .filter(problem -> !dataset.contains(graph, ANY, St.PROBLEM, problem))
                .forEach(problem -> dataset.deleteAny(graph, problem, ANY, ANY));
    }
}
