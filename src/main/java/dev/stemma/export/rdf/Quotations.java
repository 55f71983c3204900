package dev.stemma.export.rdf;

import dev.stemma.export.Losses;
import dev.stemma.text.Messages;
import dev.stemma.text.Sha256;
import dev.stemma.vocab.Terms;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Period;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.Quad;

/**
 * Checks the values of quoted triples. An engine may keep a typed value in a form of its own, but a quotation is named
 * by the digest of what was written. So a value is put back or listed.
 */
final class Quotations {
    private static final Messages MESSAGES = new Messages("export");

    private Quotations() {}

    /** The quad that holds the value of a quotation. */
    static Quad value(Node graph, Node quotation, Triple stored, Losses losses) {
        Node value = stored.getObject();
        Optional<Node> written = !value.isLiteral()
                ? Optional.of(value)
                : Stream.concat(Stream.of(value), formerSpellings(value))
                        .filter(each -> Terms.localName(quotation)
                                .equals(Sha256.brief(NodeFmtLib.strNT(
                                        Triple.create(stored.getSubject(), stored.getPredicate(), each)))))
                        .findFirst();
        if (written.isEmpty()) {
            losses.lost(graph, Terms.localName(stored.getPredicate()), MESSAGES.phrase("respelt"));
        }
        return Quad.create(graph, quotation, Terms.QUOTED_VALUE, written.orElse(value));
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
