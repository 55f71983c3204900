package dev.stemma.query.engine;

import java.util.regex.Pattern;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;

/**
 * Engines store a typed literal's value, not its spelling. This restores the spelling that the embedded store gives.
 */
final class Canonical {
    private static final Pattern PADDING = Pattern.compile("(?:(\\.\\d*[1-9])|\\.)0+(?!\\d)");

    private Canonical() {}

    static Binding row(Binding row) {
        BindingBuilder same = Binding.builder();
        row.forEach((variable, value) -> same.add(variable, term(value)));
        return same.build();
    }

    private static Node term(Node value) {
        if (value.isLiteral()
                && XSDDatatype.XSDboolean.equals(value.getLiteralDatatype())
                && value.getLiteral().isWellFormed()) {
            return NodeFactory.createLiteralDT(value.getLiteralValue().toString(), XSDDatatype.XSDboolean);
        }
        if (value.isLiteral() && XSDDatatype.XSDdateTime.equals(value.getLiteralDatatype())) {
            String text = value.getLiteralLexicalForm();
            return NodeFactory.createLiteralDT(PADDING.matcher(text).replaceFirst("$1"), XSDDatatype.XSDdateTime);
        }
        return value;
    }
}
