package dev.stemma.export;

import dev.stemma.text.Messages;
import dev.stemma.text.Sha256;
import dev.stemma.vocab.Terms;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Period;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.Quad;

/**
 * Passes on the quads of one graph, and checks the values of its quoted triples. An engine may keep a typed value in a
 * form of its own, but a quotation is named by the digest of what was written. So a value is put back or listed.
 */
final class Quotations {
    private static final Messages MESSAGES = new Messages("export");

    private final Losses losses;
    private final Consumer<Quad> out;
    private final Map<Node, Node> subjects = new HashMap<>();
    private final Map<Node, Node> properties = new HashMap<>();
    private final List<Quad> values = new ArrayList<>();

    Quotations(Losses losses, Consumer<Quad> out) {
        this.losses = losses;
        this.out = out;
    }

    void add(Quad quad) {
        Node property = quad.getPredicate();
        if (property.equals(Terms.QUOTED_VALUE) && quad.getObject().isLiteral()) {
            values.add(quad);
            return;
        }
        if (property.equals(Terms.QUOTED_SUBJECT)) {
            subjects.put(quad.getSubject(), quad.getObject());
        } else if (property.equals(Terms.QUOTED_PROPERTY)) {
            properties.put(quad.getSubject(), quad.getObject());
        }
        out.accept(quad);
    }

    void finish() {
        for (Quad quad : values) {
            Node subject = subjects.get(quad.getSubject());
            Node property = properties.get(quad.getSubject());
            Node value = quad.getObject();
            if (subject != null && property != null) {
                Optional<Node> written = Stream.concat(Stream.of(value), formerSpellings(value))
                        .filter(each -> Terms.localName(quad.getSubject())
                                .equals(Sha256.brief(NodeFmtLib.strNT(Triple.create(subject, property, each)))))
                        .findFirst();
                if (written.isEmpty()) {
                    losses.lost(quad.getGraph(), Terms.localName(property), MESSAGES.phrase("respelt"));
                }
                value = written.orElse(value);
            }
            out.accept(Quad.create(quad.getGraph(), quad.getSubject(), quad.getPredicate(), value));
        }
    }

    /** What Virtuoso may have made this of. It keeps a duration as a number of months or of seconds. */
    private static Stream<Node> formerSpellings(Node value) {
        String text = value.getLiteralLexicalForm();
        Stream<String> texts = Stream.of(text, text.replaceFirst("(\\.\\d*[1-9])0+(?!\\d)", "$1"), text + ".0")
                .flatMap(each -> Stream.of(each, each.replaceFirst("Z$", "+00:00")));
        if (text.matches("\\d{1,9}")) {
            Period months = Period.ofMonths(Integer.parseInt(text));
            texts = Stream.concat(
                    texts, Stream.of(months.toString(), months.normalized().toString()));
        } else if (text.matches("\\d{1,9}\\.\\d{1,9}(e\\+0\\d)?")) {
            Duration time =
                    Duration.ofMillis(new BigDecimal(text).movePointRight(3).longValue());
            texts = Stream.concat(
                    texts, Stream.of(time.toString(), "P" + time.toDays() + "D", "PT" + time.toSeconds() + "S"));
        }
        return Stream.concat(
                texts.map(each -> NodeFactory.createLiteralDT(each, value.getLiteralDatatype())),
                Stream.of(NodeFactory.createLiteralDT(text, XSDDatatype.XSDinteger)));
    }
}
