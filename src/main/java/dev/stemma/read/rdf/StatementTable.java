package dev.stemma.read.rdf;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * The statements of one RDF document, as rows numbered from 1 in the order written. All but a few megabytes are on
 * disk, so a document may state the parts of an entity in any order, whatever its size. Once the last is added,
 * one thread may mark rows while others look them up.
 */
public final class StatementTable implements AutoCloseable {
    /** What the reader notes of a term. */
    public enum Role {
        INHIBITOR,
        SIGNATURE,
        QUOTING,
        HIDDEN,
        RECORDED,
        /** A blank node that is an entity. It gets its IRI from its identifier. */
        NAMELESS,
        OFFICIAL
    }

    /** What the reader notes of a row. */
    enum Mark {
        REMOVED,
        REPEAT,
        TAKEN,
        QUOTED,
        QUOTATION,
        LINK,
        FOUNDED,
        COPIED
    }

    // The columns of a row. NEXT_* are linked lists: of one subject's triples, one value's, and one triple's repeats.
    private static final int GRAPH = 0;
    private static final int SUBJECT = 1;
    private static final int PROPERTY = 2;
    private static final int VALUE = 3;
    private static final int LINE = 4;
    private static final int MARKS = 5;
    private static final int NEXT_OF_SUBJECT = 6;
    private static final int NEXT_OF_VALUE = 7;
    private static final int NEXT_REPEAT = 8;
    private static final int ROW = 9;

    // The columns of a term.
    private static final int FIRST_AS_SUBJECT = 0;
    private static final int LAST_AS_SUBJECT = 1;
    private static final int LAST_AS_VALUE = 2;
    private static final int START_LINE = 3;
    private static final int ROLES = 4;
    private static final int TERM = 5;

    private final RdfNodes nodes = new RdfNodes();
    private final SpillBuffer rows = new SpillBuffer();
    private final SpillBuffer terms = new SpillBuffer();
    private RdfIndex triples = new RdfIndex();
    private int size;
    private int lastTerm;

    /** {@code start} is the line at which the subject's description starts. Only the first for a subject is used. */
    public void add(Statement statement, int start) {
        int row = ++size;
        rows.ensure((row + 1L) * ROW * Integer.BYTES);
        int subject = add(statement.subject());
        setCell(row, GRAPH, add(statement.graph()));
        setCell(row, SUBJECT, subject);
        setCell(row, PROPERTY, add(statement.property()));
        setCell(row, VALUE, add(statement.value()));
        setCell(row, LINE, statement.line());
        if (term(subject, START_LINE) == 0) {
            setTerm(subject, START_LINE, start);
        }
        link(row);
    }

    private int add(Node node) {
        int id = nodes.add(node);
        lastTerm = Math.max(lastTerm, id);
        terms.ensure((id + 1L) * TERM * Integer.BYTES);
        return id;
    }

    private void link(int row) {
        int subject = cell(row, SUBJECT);
        int property = cell(row, PROPERTY);
        int value = cell(row, VALUE);
        int first = find(subject, property, value);
        if (first != 0) {
            mark(row, Mark.REPEAT);
            setCell(row, NEXT_REPEAT, cell(first, NEXT_REPEAT));
            setCell(first, NEXT_REPEAT, row);
            return;
        }
        triples.add(hash(subject, property, value), row);
        int last = term(subject, LAST_AS_SUBJECT);
        if (last == 0) {
            setTerm(subject, FIRST_AS_SUBJECT, row);
        } else {
            setCell(last, NEXT_OF_SUBJECT, row);
        }
        setTerm(subject, LAST_AS_SUBJECT, row);
        setCell(row, NEXT_OF_VALUE, term(value, LAST_AS_VALUE));
        setTerm(value, LAST_AS_VALUE, row);
    }

    /** Gives a row and its repeats another value. Look-ups know of it only after {@link #reindex}. */
    void setValue(int row, Node value) {
        int id = add(value);
        chain(row, NEXT_REPEAT).forEach(each -> setCell(each, VALUE, id));
    }

    /** Takes out a row and its repeats. Look-ups know of it only after {@link #reindex}. */
    void remove(int row) {
        chain(row, NEXT_REPEAT).forEach(each -> mark(each, Mark.REMOVED));
    }

    /** Rebuilds the look-up indexes, and clears the marks of the rows that remain. */
    void reindex() {
        triples.close();
        triples = new RdfIndex();
        for (int id = 1; id <= lastTerm; id++) {
            setTerm(id, FIRST_AS_SUBJECT, 0);
            setTerm(id, LAST_AS_SUBJECT, 0);
            setTerm(id, LAST_AS_VALUE, 0);
        }
        for (int row = 1; row <= size; row++) {
            if (!has(row, Mark.REMOVED)) {
                setCell(row, MARKS, 0);
                setCell(row, NEXT_OF_SUBJECT, 0);
                setCell(row, NEXT_REPEAT, 0);
                link(row);
            }
        }
    }

    int size() {
        return size;
    }

    /** The first row of each distinct triple. */
    IntStream rows() {
        return IntStream.rangeClosed(1, size).filter(row -> !has(row, Mark.REPEAT) && !has(row, Mark.REMOVED));
    }

    Statement get(int row) {
        int first = has(row, Mark.REPEAT) ? find(cell(row, SUBJECT), cell(row, PROPERTY), cell(row, VALUE)) : row;
        return new Statement(
                nodes.get(cell(row, GRAPH)),
                nodes.get(cell(row, SUBJECT)),
                property(row),
                nodes.get(cell(row, VALUE)),
                cell(row, LINE),
                first);
    }

    Node property(int row) {
        return nodes.get(cell(row, PROPERTY));
    }

    /** In the order of their first statements. */
    Stream<Node> subjects() {
        return IntStream.rangeClosed(1, size)
                .filter(row -> term(cell(row, SUBJECT), FIRST_AS_SUBJECT) == row)
                .mapToObj(row -> nodes.get(cell(row, SUBJECT)));
    }

    /** The first row of each distinct triple with this subject, in order. */
    IntStream from(Node subject) {
        return chain(term(nodes.find(subject), FIRST_AS_SUBJECT), NEXT_OF_SUBJECT);
    }

    /** Every row with this subject, in order. */
    IntStream fromWithRepeats(Node subject) {
        return from(subject).flatMap(row -> chain(row, NEXT_REPEAT)).sorted();
    }

    /** The first row of each distinct triple with this value, in no order. */
    IntStream to(Node value) {
        return chain(term(nodes.find(value), LAST_AS_VALUE), NEXT_OF_VALUE);
    }

    private IntStream chain(int first, int column) {
        IntUnaryOperator next = row -> cell(row, column);
        return IntStream.iterate(first, row -> row != 0, next);
    }

    /** The first row of a triple, or 0. */
    int find(Triple triple) {
        return find(nodes.find(triple.getSubject()), nodes.find(triple.getPredicate()), nodes.find(triple.getObject()));
    }

    private int find(int subject, int property, int value) {
        return triples.find(
                hash(subject, property, value),
                row -> cell(row, SUBJECT) == subject && cell(row, PROPERTY) == property && cell(row, VALUE) == value);
    }

    private static int hash(int subject, int property, int value) {
        return Long.hashCode(
                subject * 0x9E3779B97F4A7C15L + property * 0xC2B2AE3D27D4EB4FL + value * 0x165667B19E3779F9L);
    }

    int startLine(Node subject) {
        return Math.max(1, term(nodes.find(subject), START_LINE));
    }

    void mark(int row, Mark mark) {
        setCell(row, MARKS, cell(row, MARKS) | bit(mark));
    }

    boolean has(int row, Mark mark) {
        return (cell(row, MARKS) & bit(mark)) != 0;
    }

    void assign(Node node, Role role) {
        int id = add(node);
        setTerm(id, ROLES, term(id, ROLES) | bit(role));
    }

    public boolean is(Node node, Role role) {
        return (term(nodes.find(node), ROLES) & bit(role)) != 0;
    }

    @SuppressWarnings("EnumOrdinal")
    private static int bit(Enum<?> flag) {
        return 1 << flag.ordinal();
    }

    private int cell(int row, int column) {
        return rows.getInt((long) row * ROW + column);
    }

    private void setCell(int row, int column, int value) {
        rows.setInt((long) row * ROW + column, value);
    }

    private int term(int id, int column) {
        return terms.getInt((long) id * TERM + column);
    }

    private void setTerm(int id, int column, int value) {
        terms.setInt((long) id * TERM + column, value);
    }

    @Override
    public void close() {
        try (nodes;
                rows;
                terms) {
            triples.close();
        }
    }
}
