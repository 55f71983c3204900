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
 * Keeps the links graph, which holds all that follows from several documents together. It works out afresh whatever
 * the changed documents touch, so the result is that of the documents present, whatever their history.
 */
public final class Linker {
    private final DatasetGraph dataset;
    private final Iris iris;
    private final Node graph;
    private final GraphDocumentSet holdings;
    private final CrossCheck check;
    private final AliasLinks aliases;
    private final Set<Node> links = Vocabulary.get().links();
    private final Touched touched = new Touched();
    private final Map<Node, Boolean> stated = new HashMap<>();
    private final Set<Node> subjects = new HashSet<>();

    public Linker(DatasetGraph dataset, Iris iris) {
        this.dataset = dataset;
        this.iris = iris;
        graph = iris.links();
        holdings = new GraphDocumentSet(dataset, graph);
        check = new CrossCheck(holdings);
        aliases = new AliasLinks(holdings);
    }

    /** A name is known unless the store certainly never held it before these changes. */
    public void added(Node document, Batch triples, Predicate<Node> known) {
        triples.forEach(triple -> note(document, triple, known));
    }

    public void beforeRemoving(Node document) {
        dataset.stream(document, ANY, ANY, ANY).forEach(quad -> note(document, quad.asTriple(), name -> true));
        ends(in(document, St.POSSIBLE_PROBLEM)).forEach(pending -> hold(Terms.iri(pending.text(0)), false));
    }

    private void note(Node document, Triple triple, Predicate<Node> known) {
        touched.see(document, triple, known);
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

    /** Asked once: what these changes bring themselves is looked at in any case. */
    private boolean isStated(Node property, Node value) {
        return stated.computeIfAbsent(
                value, absent -> dataset.findNG(ANY, ANY, property, value).hasNext());
    }

    private Stream<Quad> in(Node document, Node property) {
        return dataset.stream(document, ANY, property, ANY);
    }

    /** Reads the subjects and objects to the end, since nothing may be written meanwhile. There may be millions. */
    private static Stream<PackedTexts.Tuple> ends(Stream<Quad> quads) {
        PackedTexts ends = new PackedTexts();
        quads.forEach(
                quad -> ends.add(quad.getSubject().getURI(), quad.getObject().getURI()));
        return ends.stream();
    }

    public void finish(Progress progress) {
        Set<Node> names = touched.names;
        boolean anyMarked = touched.awaited().anyMatch(this::isMarked);
        List.copyOf(names).forEach(name -> names.addAll(holdings.aliases(name)));
        Set<Node> derived = touched.derived();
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
        touched.awaited().filter(name -> !names.contains(name)).forEach(this::markMissing);
        // A change of a mark has reached every link. A mark that stays has not reached the new ones.
        for (Node document : anyMarked ? touched.awaitingDocuments : Set.<Node>of()) {
            ends(in(document, St.AWAITS))
                    .forEach(link -> hold(Terms.iri(link.text(0)), isMarked(Terms.iri(link.text(1)))));
        }
        touched.needyFindings.forEach(finding -> subjects.addAll(holdings.linked(finding, St.ENTITY)));
        List.copyOf(subjects).forEach(subject -> subjects.add(aliases.recorded(subject)));
        subjects.forEach(this::checkNeeds);

        List.copyOf(derived).forEach(end -> derived.add(aliases.recorded(end)));
        derived.addAll(names);
        check.cycles(derived, (member, flaws) -> replace(member, "derivation-cycle", flaws));
    }

    private boolean isMarked(Node name) {
        return dataset.contains(graph, name, St.MISSING, Terms.TRUE);
    }

    /** The mark spares going through a million links to one agent at every import. */
    private void markMissing(Node name) {
        boolean missing = holdings.states(ANY, St.AWAITS, name) && check.isMissing(name);
        if (missing != isMarked(name)) {
            set(Quad.create(graph, name, St.MISSING, Terms.TRUE), missing);
            ends(holdings.stated(ANY, St.AWAITS, name)).forEach(link -> hold(Terms.iri(link.text(0)), missing));
        }
    }

    private void checkNeeds(Node entity) {
        for (Quad finding : holdings.stated(ANY, St.ENTITY, entity).toList()) {
            holdings.linked(finding.getSubject(), St.NEEDS)
                    .forEach(link -> hold(finding.getSubject(), check.lacks(entity, link)));
        }
    }

    private void hold(Node finding, boolean holds) {
        holdings.linked(finding, St.POSSIBLE_PROBLEM)
                .forEach(problem -> set(Quad.create(graph, finding, St.PROBLEM, problem), holds));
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
