package dev.stemma.web;

import dev.stemma.web.http.Offer;
import dev.stemma.web.http.Spool;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFWriter;
import org.apache.jena.sparql.core.Quad;

/** The forms in which tables and graphs are given. */
final class RdfAnswers {
    static final List<Offer<Lang>> TABLES = List.of(
            Offer.of(ResultSetLang.RS_JSON, "json", "application/sparql-results+json", "application/json"),
            Offer.of(ResultSetLang.RS_XML, "xml", "application/sparql-results+xml", "application/xml"),
            Offer.of(ResultSetLang.RS_CSV, "csv", "text/csv"),
            Offer.of(ResultSetLang.RS_TSV, "tsv", "text/tab-separated-values"),
            Offer.of(ResultSetLang.RS_Text, "table text", "text/plain"));

    private static final Offer<RDFFormat> JSON_LD =
            Offer.of(RDFFormat.JSONLD11, "jsonld json", "application/ld+json", "application/json");
    private static final Offer<RDFFormat> TRIG = Offer.of(RDFFormat.TRIG_BLOCKS, "trig", "application/trig");
    private static final Offer<RDFFormat> NQUADS = Offer.of(RDFFormat.NQUADS, "nquads", "application/n-quads");

    static final List<Offer<RDFFormat>> DATASETS = List.of(TRIG, NQUADS, JSON_LD);
    static final List<Offer<RDFFormat>> GRAPHS = Stream.concat(
                    Stream.of(
                            Offer.of(RDFFormat.TURTLE_BLOCKS, "turtle ttl", "text/turtle"),
                            Offer.of(RDFFormat.NTRIPLES, "ntriples", "application/n-triples", "text/plain"),
                            Offer.of(RDFFormat.RDFXML_PLAIN, "xml", "application/rdf+xml")),
                    DATASETS.stream())
            .toList();

    private RdfAnswers() {}

    /** Streams in every format, so that a whole store need not fit in memory. */
    static void write(
            Iterator<Quad> source, Map<String, String> prefixes, RDFFormat format, Spool spool, AtomicBoolean stop) {
        Iterator<Quad> quads = Iter.map(source, quad -> {
            if (stop.get()) {
                throw new QueryCancelledException();
            }
            return quad;
        });
        if (StreamRDFWriter.registered(format)) {
            send(quads, prefixes, StreamRDFWriter.getWriterStream(spool.stream(), format));
            return;
        }
        try (Writer out = spool.writer()) {
            if (format.equals(JSON_LD.format())) {
                JsonLdStream.write(quads, prefixes, out);
            } else {
                RdfXmlStream.write(quads, prefixes, out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void send(Iterator<Quad> quads, Map<String, String> prefixes, StreamRDF stream) {
        stream.start();
        new TreeMap<>(prefixes).forEach(stream::prefix);
        quads.forEachRemaining(quad -> {
            if (quad.isDefaultGraph()) {
                stream.triple(quad.asTriple());
            } else {
                stream.quad(quad);
            }
        });
        stream.finish();
    }
}
