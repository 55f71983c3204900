package dev.stemma.query;

import dev.stemma.graph.Iris;
import dev.stemma.text.SortedLines;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.syntax.ElementData;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.jspecify.annotations.Nullable;

/**
 * Reads records: the statements of some entities, and then those of their containers, a level at a time. Say where to
 * read the entities, in one call or several, and then call {@link #withContainers}.
 *
 * <p>Identical containers are one node, which any number of documents may share. So a container is read only in the
 * document that led to it.
 */
public final class RecordLoader {
    /** In place of a document: all of them together, with each statement once. */
    public static final Node MERGED = Quad.unionGraph;

    // The limits of a bounded loader.
    private static final int MOST_SUBJECTS = 400;
    private static final int ROWS_OF_LEVEL = 1500;
    private static final int ROWS_OF_SUBJECT = 300;
    private static final int VALUES_OF_PROPERTY = 20;

    private record Subject(Node document, Node node) {}

    private final Graphs graphs;
    private final Consumer<Quad> reader;
    private final Node links;
    private final Set<Subject> read = new HashSet<>();
    private final Map<Subject, Subject> nextLevel = new LinkedHashMap<>();
    private final Set<List<Node>> cut = new HashSet<>();
    private Predicate<Quad> followed;
    private boolean eachContainerOnce;
    private @Nullable List<Node> boundedProperties;

    /** The reader gets each statement with its graph. It must not ask questions itself. */
    public RecordLoader(Graphs graphs, Consumer<Quad> reader) {
        this.graphs = graphs;
        this.reader = reader;
        String base = graphs.base();
        links = new Iris(base).links();
        followed = quad -> isContainer(quad.getObject(), base);
    }

    public static boolean isContainer(Node node, String base) {
        return node.isURI() && node.getURI().startsWith(base + "node/");
    }

    /** True of a container, and of a problem, which is part of a finding's record in the same way. */
    public static boolean isContainerOrProblem(Node node, String base) {
        return isContainer(node, base) || (node.isURI() && node.getURI().startsWith(base + "problem/"));
    }

    /** From now on, reads the values of these statements, in place of those that are containers. */
    public RecordLoader following(Predicate<Quad> statements) {
        followed = statements;
        return this;
    }

    /** Reads a container in only one of the documents that lead to it, for a reader that ignores the graphs. */
    public RecordLoader eachContainerOnce() {
        eachContainerOnce = true;
        return this;
    }

    /**
     * Reads only as much of one document as a page can show: see {@link #hasRead} and {@link #isCut}.
     *
     * @param properties those to look for, one by one, in a subject that has too many statements
     */
    RecordLoader bounded(List<Node> properties) {
        boundedProperties = properties;
        return this;
    }

    /** Reads what one document, or {@link #MERGED}, says of the subjects. */
    public RecordLoader inDocument(Node document, Collection<Node> subjects) {
        return read(subjects.stream().map(node -> new Subject(document, node)).toList());
    }

    /** Reads what each graph says of the subjects. The statements are not held, however many there are. */
    public RecordLoader inEveryGraph(Collection<Node> subjects) {
        subjects.forEach(node -> read.add(new Subject(Node.ANY, node)));
        Batches.of(graphs, "records/in-every-graph", "subject").stream(
                subjects, row -> accept(row.get("document"), row));
        return this;
    }

    /** The same, but without the graphs that only repeat others, as {@link DocumentSample} finds them. */
    public RecordLoader inSampledGraphs(Collection<Node> entities) {
        DocumentSample sample = DocumentSample.of(graphs, entities);
        inEveryGraph(sample.others());
        return read(sample.sampled().stream()
                .map(each -> new Subject(each.graph(), each.entity()))
                .distinct()
                .toList());
    }

    /**
     * As {@link #inEveryGraph} and then {@link #withContainers}, in bounded memory even if a million documents describe
     * an entity. The containers wait on disk, and are read for a few documents at a time.
     */
    public static void readAll(Graphs graphs, Collection<Node> entities, Consumer<Quad> reader) {
        try (SortedLines waiting = new SortedLines()) {
            String base = graphs.base();
            new RecordLoader(graphs, quad -> {
                        reader.accept(quad);
                        if (isContainer(quad.getObject(), base)) {
                            waiting.add(quad.getGraph().getURI() + " "
                                    + quad.getObject().getURI());
                        }
                    })
                    .following(quad -> false)
                    .inEveryGraph(entities);

            List<Subject> batch = new ArrayList<>();
            waiting.forEach(line -> {
                String[] iris = line.split(" ", 2);
                Node document = Terms.iri(iris[0]);
                // A document's containers stay together, so that one which several of them hold is read once.
                if (batch.size() >= Batches.SIZE
                        && !batch.get(batch.size() - 1).document().equals(document)) {
                    new RecordLoader(graphs, reader).read(batch).withContainers();
                    batch.clear();
                }
                batch.add(new Subject(document, Terms.iri(iris[1])));
            });
            new RecordLoader(graphs, reader).read(batch).withContainers();
        }
    }

    /** Reads the containers of all that was read, to any depth. A ring of containers is read once. */
    public void withContainers() {
        while (!nextLevel.isEmpty()) {
            List<Subject> level = nextLevel.values().stream()
                    .filter(subject -> !read.contains(key(subject)))
                    .limit(boundedProperties == null ? Long.MAX_VALUE : Math.max(0, MOST_SUBJECTS - read.size()))
                    .toList();
            nextLevel.clear();
            read(level);
        }
    }

    boolean hasRead(Node document, Node subject) {
        return read.contains(key(new Subject(document, subject)));
    }

    /** Whether the property has more values than a bounded loader read. */
    boolean isCut(Node subject, Node property) {
        return cut.contains(List.of(subject, property));
    }

    private Subject key(Subject subject) {
        return eachContainerOnce ? new Subject(Node.ANY, subject.node()) : subject;
    }

    private RecordLoader read(List<Subject> subjects) {
        subjects.forEach(subject -> read.add(key(subject)));
        for (List<Subject> batch : Batches.split(subjects)) {
            Node document = batch.get(0).document();
            if (batch.stream().allMatch(subject -> subject.document().equals(document))) {
                readIn(document, batch.stream().map(Subject::node).toList());
            } else {
                graphs.rows(pairs(batch)).forEach(row -> accept(row.get("document"), row));
            }
        }
        return this;
    }

    private void readIn(Node document, List<Node> subjects) {
        Batches statements = document.equals(MERGED)
                ? Batches.of(graphs, "records/merged", "subject")
                : Batches.of(graphs, "records/in-document", "subject").with(Map.of("document", List.of(document)));
        List<Node> properties = boundedProperties;
        if (properties == null) {
            statements.forEach(subjects, row -> accept(document, row));
        } else {
            statements.limited(
                    subjects,
                    size -> size == 1 ? ROWS_OF_SUBJECT : ROWS_OF_LEVEL,
                    row -> accept(document, row),
                    (subject, first) -> readEachProperty(document, subject, properties));
        }
    }

    /** So that 100,000 relationships do not crowd out the identifier. */
    private void readEachProperty(Node document, Node subject, List<Node> properties) {
        Function<List<Node>, Map<String, List<Node>>> values =
                some -> Map.of("document", List.of(document), "subject", List.of(subject), "property", some);
        for (Binding has :
                graphs.rows(Question.shipped("records/properties"), values.apply(properties), 0, properties.size())) {
            Node property = has.get("property");
            List<Binding> rows = graphs.rows(
                    Question.shipped("records/values"), values.apply(List.of(property)), 0, VALUES_OF_PROPERTY + 1);
            rows.stream().limit(VALUES_OF_PROPERTY).forEach(row -> accept(document, row));
            if (rows.size() > VALUES_OF_PROPERTY) {
                cut.add(List.of(subject, property));
            }
        }
    }

    /** {@link Question#bind} fills only blocks of one variable, and two of those would pair everything. */
    private static Query pairs(List<Subject> subjects) {
        Query query = Question.shipped("records/in-documents").bind(Map.of());
        ElementData block = (ElementData) ((ElementGroup) query.getQueryPattern()).get(0);
        block.getRows().clear();
        for (Subject subject : subjects) {
            ValuesBlocks.check(List.of(subject.document(), subject.node()));
            block.add(BindingFactory.binding(
                    Var.alloc("document"), subject.document(), Var.alloc("subject"), subject.node()));
        }
        return query;
    }

    private void accept(Node document, Binding row) {
        Quad quad = Quad.create(document, row.get("subject"), row.get("property"), row.get("value"));
        reader.accept(quad);
        if (followed.test(quad)) {
            Subject inner = new Subject(document, quad.getObject());
            // The links graph may point to a problem whose own statements are in a document's graph.
            nextLevel.merge(
                    key(inner), inner, (first, later) -> first.document().equals(links) ? later : first);
        }
    }
}
