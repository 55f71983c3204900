package dev.stemma.read.rdf;

import dev.stemma.vocab.Terms;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** Statements by their subject, in the order written, and with near-miss terms read as the intended ones. */
public record SubjectIndex(StatementTable statements, UnaryOperator<Statement> mending) {
    public Stream<Statement> stream() {
        return statements.rows().mapToObj(this::get);
    }

    /** Each triple once, however many graphs repeat it. */
    public Stream<Statement> from(Node subject) {
        return statements.from(subject).mapToObj(this::get);
    }

    public List<Statement> about(Node subject) {
        return from(subject).toList();
    }

    List<Statement> inEveryGraph(Node subject) {
        return statements.fromWithRepeats(subject).mapToObj(this::get).toList();
    }

    public Stream<Statement> to(Node value) {
        return statements.to(value).mapToObj(this::get);
    }

    private Statement get(int row) {
        Statement read = mending.apply(statements.get(row));
        return read.row() != 0
                ? read
                : new Statement(
                        read.graph(),
                        read.subject(),
                        read.property(),
                        read.value(),
                        read.line(),
                        statements.find(read.triple()));
    }

    static List<Node> values(List<Statement> statements, Node property) {
        return statements.stream()
                .filter(each -> each.property().equals(property))
                .map(Statement::value)
                .distinct()
                .toList();
    }

    static List<String> texts(List<Statement> statements, Node property) {
        return values(statements, property).stream()
                .filter(Node::isLiteral)
                .map(value -> Terms.string(value).strip())
                .filter(text -> !text.isEmpty())
                .toList();
    }
}
