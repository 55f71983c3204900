package dev.stemma.render;

import dev.stemma.api.Finding;
import dev.stemma.api.Language;
import java.io.Writer;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** Findings as a W3C SHACL validation report, in the order of file and line. */
final class ShaclReport {
    private static final String ST = "https://w3id.org/stemma/core#";

    static {
        JenaSystem.init();
    }

    private ShaclReport() {}

    static void write(List<Finding> findings, Language language, Writer out) {
        StreamRDF turtle = Turtle.stream(out);
        turtle.start();
        turtle.prefix("sh", SHACL.getURI());
        turtle.prefix("st", ST);
        turtle.prefix("pm", "https://w3id.org/stemma/premis#");
        Node report = NodeFactory.createBlankNode();
        turtle.triple(Triple.create(report, RDF.Nodes.type, SHACL.ValidationReport));
        // In SHACL any result breaks conformance, even a warning.
        Node conforms = NodeValue.makeBoolean(findings.isEmpty()).asNode();
        turtle.triple(Triple.create(report, SHACL.conforms, conforms));
        for (int i = 0; i < findings.size(); i++) {
            turtle.triple(Triple.create(report, SHACL.result, result(i)));
        }
        for (int i = 0; i < findings.size(); i++) {
            Node result = result(i);
            describe(findings.get(i), language, (property, value) -> {
                if (value != null) {
                    turtle.triple(Triple.create(result, property, value));
                }
            });
        }
        turtle.finish();
    }

    private static void describe(Finding finding, Language language, BiConsumer<Node, @Nullable Node> say) {
        Node entity = iri(finding.entity());
        Node component = iri(finding.component());
        say.accept(RDF.Nodes.type, SHACL.ValidationResult);
        say.accept(SHACL.resultSeverity, severity(finding));
        // SHACL demands a focus node and a component of every result.
        say.accept(SHACL.focusNode, entity == null ? text(finding.file()) : entity);
        say.accept(SHACL.sourceConstraintComponent, component == null ? st("BuiltInConstraintComponent") : component);
        say.accept(SHACL.sourceShape, iri(finding.shape()));
        say.accept(SHACL.resultPath, iri(finding.property()));
        say.accept(SHACL.value, text(finding.value()));
        say.accept(SHACL.resultMessage, NodeFactory.createLiteralLang(finding.message(), language.tag()));
        say.accept(st("rule"), text(finding.rule()));
        say.accept(st("unitName"), text(finding.unit()));
        say.accept(st("section"), text(finding.section()));
        say.accept(st("file"), text(finding.file()));
        if (finding.line() > 0) {
            say.accept(st("line"), NodeValue.makeInteger(finding.line()).asNode());
        }
        say.accept(st("relatedPlace"), text(finding.related()));
    }

    private static Node severity(Finding finding) {
        return switch (finding.severity()) {
            case VIOLATION -> SHACL.Violation;
            case WARNING -> SHACL.Warning;
            case INFO -> SHACL.Info;
        };
    }

    private static Node result(int index) {
        return NodeFactory.createBlankNode("result" + index);
    }

    private static Node st(String name) {
        return NodeFactory.createURI(ST + name);
    }

    private static @Nullable Node iri(@Nullable String iri) {
        return optional(iri, NodeFactory::createURI);
    }

    private static @Nullable Node text(@Nullable String text) {
        return optional(text, NodeFactory::createLiteralString);
    }

    private static @Nullable Node optional(@Nullable String value, Function<String, Node> node) {
        return value == null ? null : node.apply(value);
    }
}
