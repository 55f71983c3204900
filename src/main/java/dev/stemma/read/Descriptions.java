package dev.stemma.read;

import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;

/** Statements by their subject, in the order written. */
record Descriptions(Map<Node, List<Statement>> bySubject) {
    static Descriptions of(List<Statement> statements) {
        Map<Node, List<Statement>> bySubject = new LinkedHashMap<>();
        statements.forEach(each -> bySubject
                .computeIfAbsent(each.subject(), absent -> new ArrayList<>(4))
                .add(each));
        return new Descriptions(bySubject);
    }

    List<Statement> about(Node subject) {
        return bySubject.getOrDefault(subject, List.of());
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
