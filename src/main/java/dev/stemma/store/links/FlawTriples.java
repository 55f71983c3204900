package dev.stemma.store.links;

import dev.stemma.api.Language;
import dev.stemma.check.Flaw;
import dev.stemma.check.Pending;
import dev.stemma.graph.Iris;
import dev.stemma.read.Part;
import dev.stemma.read.Problem;
import dev.stemma.vocab.Cell;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.jspecify.annotations.Nullable;

/** Findings as triples, which {@link StoredFlaws} reads back. Each finding and each problem is named after its content. */
public final class FlawTriples {
    private final Iris iris;
    private final Consumer<Triple> out;
    private final Map<Problem, Node> problems = new HashMap<>();

    public FlawTriples(Iris iris, Consumer<Triple> out) {
        this.iris = iris;
        this.out = out;
    }

    /** A finding that spans documents records the IRI that it is {@code about}, so that it can be replaced. */
    public void write(Flaw flaw, @Nullable Node about) {
        Part part = describe(flaw, St.PROBLEM);
        add(part, St.ABOUT, about);
        write("finding", part);
    }

    /** Returns the triple that the links graph has for as long as the finding holds. */
    public Triple write(Pending pending) {
        Part part = describe(pending.flaw(), St.POSSIBLE_PROBLEM);
        add(part, pending.condition(), pending.wanted());
        Node problem = problems.computeIfAbsent(pending.flaw().problem(), this::problem);
        return Triple.create(write("finding", part), St.PROBLEM, problem);
    }

    private Part describe(Flaw flaw, Node toProblem) {
        Part part = new Part(0);
        add(part, toProblem, problems.computeIfAbsent(flaw.problem(), this::problem));
        add(part, St.DOCUMENT, flaw.place().document());
        Cell cell = Cell.at(flaw.place().line());
        add(part, St.SHEET, literal(flaw.place().sheet()));
        add(part, St.LINE, Terms.number(cell.row()));
        add(part, St.COLUMN, literal(cell.letters()));
        add(part, St.ENTITY, flaw.place().entity());
        add(part, St.VALUE, literal(flaw.value()));
        if (flaw.other() != null) {
            add(part, St.OTHER_DOCUMENT, flaw.other().document());
            add(part, St.OTHER_LINE, Terms.number(flaw.other().line()));
        }
        return part;
    }

    private Node problem(Problem problem) {
        Part part = new Part(0);
        add(part, St.RULE, literal(problem.rule()));
        add(part, St.SEVERITY, literal(problem.severity().key()));
        add(part, St.UNIT_NAME, literal(problem.unit()));
        add(part, St.SECTION, literal(problem.section()));
        for (Language language : Language.values()) {
            add(
                    part,
                    St.MESSAGE,
                    NodeFactory.createLiteralLang(problem.message().in(language), language.tag()));
        }
        return write("problem", part);
    }

    private Node write(String segment, Part part) {
        Node node = iris.named(segment, part.digest(any -> true));
        part.arcs().forEach(arc -> out.accept(Triple.create(node, arc.property(), ((Part.Value) arc).value())));
        return node;
    }

    private static void add(Part part, Node property, @Nullable Node value) {
        if (value != null) {
            part.add(property, value, 0);
        }
    }

    private static @Nullable Node literal(@Nullable String text) {
        return text == null ? null : Terms.text(text);
    }

    /** The documents for which some finding now holds. */
    public static Set<Node> documents(DatasetGraph dataset, Node links) {
        Set<Node> documents = new HashSet<>();
        dataset.findNG(Node.ANY, Node.ANY, St.PROBLEM, Node.ANY).forEachRemaining(finding -> {
            if (finding.getGraph().equals(links)) {
                dataset.findNG(Node.ANY, finding.getSubject(), St.DOCUMENT, Node.ANY)
                        .forEachRemaining(place -> documents.add(place.getObject()));
            } else {
                documents.add(finding.getGraph());
            }
        });
        return documents;
    }
}
