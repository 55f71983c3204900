package dev.stemma.web;

import dev.stemma.sparql.Prefixes;
import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Offer;
import dev.stemma.web.http.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.shared.JenaException;

/** Triples at a URL, in the form that the client asks for, unless it has them already. */
final class RdfPage {
    private static final Offer<RDFFormat> TURTLE = Offer.of(RDFFormat.TURTLE_PRETTY, "turtle ttl", "text/turtle");
    private static final Offer<RDFFormat> PLAIN =
            new Offer<>(RDFFormat.TURTLE_PRETTY, List.of(), List.of("text/plain"));
    private static final List<Offer<RDFFormat>> OFFERS = List.of(
            TURTLE,
            Offer.of(RDFFormat.JSONLD11, "jsonld json", "application/ld+json", "application/json"),
            Offer.of(RDFFormat.NTRIPLES, "ntriples", "application/n-triples"),
            Offer.of(RDFFormat.RDFXML_PLAIN, "xml", "application/rdf+xml"),
            // The older type of N-Triples, which rdflib still asks for.
            new Offer<>(RDFFormat.NTRIPLES, List.of(), List.of("text/plain")));

    private final List<Triple> triples;
    private final String digest;

    /** The content is any text that changes whenever the triples do. */
    RdfPage(List<Triple> triples, String content) {
        this.triples = triples;
        this.digest = DigestUtils.sha256Hex(content).substring(0, 32);
    }

    /** For triples without blank nodes, whose labels would change the tag with every request. */
    static RdfPage of(List<Triple> triples, boolean hasNext) {
        return new RdfPage(
                triples, triples.stream().map(NodeFmtLib::strNT).sorted().collect(Collectors.joining("\n")) + hasNext);
    }

    /** The parameter {@code format}, checked. */
    static Optional<String> format(Exchange exchange) {
        return exchange.parameters()
                .choice(
                        "format",
                        OFFERS.stream().flatMap(offer -> offer.names().stream()).toList());
    }

    void send(Exchange exchange) throws IOException {
        Offer<RDFFormat> offer = choose(exchange);
        // Weak, since the same triples can be written in another order.
        exchange.sendTagged(
                "W/\"" + digest + "-" + (OFFERS.indexOf(offer) + 1) + "\"", offer.mediaType(), write(offer.format()));
    }

    // A browser shows plain text, but would save Turtle as a file.
    private static Offer<RDFFormat> choose(Exchange exchange) {
        var unused = format(exchange);
        Offer<RDFFormat> offer = Offer.choose(exchange, OFFERS);
        String accept = exchange.header("Accept").toLowerCase(Locale.ROOT);
        return offer.equals(TURTLE) && accept.contains("text/html") && !accept.contains("text/turtle") ? PLAIN : offer;
    }

    private byte[] write(RDFFormat format) {
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        graph.getPrefixMapping().setNsPrefixes(Prefixes.all());
        triples.forEach(graph::add);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            RDFWriter.source(graph).format(format).output(out);
        } catch (JenaException e) {
            if (format.equals(RDFFormat.RDFXML_PLAIN)) {
                throw new Refusal(406, "not-xml");
            }
            throw e;
        }
        return out.toByteArray();
    }
}
