package dev.stemma.web;

import dev.stemma.sparql.Queries;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.query.Query;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.resultset.ResultsWriter;

/** {@code /sparql}: the query operation of the SPARQL 1.1 protocol. */
record SparqlRoute(Backend backend, Capacity capacity, Duration timeout) implements Route {
    private static final int QUERY_MIB = 4;
    static final int ANSWER_MIB = 1024;

    private interface Form {
        void write(QueryExec execution, OutputStream out, AtomicBoolean stop);
    }

    @Override
    public void answer(Exchange exchange) throws IOException {
        exchange.allowMethods("GET", "HEAD", "POST");
        if (!exchange.isPost()
                && exchange.parameters().all("query").isEmpty()
                && exchange.parameters().all("update").isEmpty()
                && Site.isBrowser(exchange)) {
            exchange.response().setHeader("Vary", "Accept, Accept-Language");
            exchange.response()
                    .setHeader(
                            "Location",
                            new Site(backend, capacity, timeout).visit(exchange).link("query"));
            exchange.response().setStatus(303);
            return;
        }
        Query query = Queries.parse(text(exchange));
        chooseGraphs(query, exchange.parameters());
        if (query.isSelectType() || query.isAskType()) {
            Offer<Lang> offer = Offer.choose(exchange, RdfAnswers.TABLES);
            run(exchange, query, offer.mediaType(), (execution, out, stop) -> {
                ResultsWriter writer =
                        ResultsWriter.create().lang(offer.format()).build();
                if (query.isAskType()) {
                    writer.write(out, execution.ask());
                } else {
                    writer.write(out, execution.select());
                }
            });
            return;
        }
        // A form for triples would drop the named graphs of a template.
        boolean named = query.isConstructType() && query.getConstructTemplate().containsRealQuad();
        Offer<RDFFormat> offer = Offer.choose(exchange, named ? RdfAnswers.DATASETS : RdfAnswers.GRAPHS);
        run(exchange, query, offer.mediaType(), (execution, out, stop) -> {
            DatasetGraph result = query.isConstructType()
                    ? execution.constructDataset()
                    : DatasetGraphFactory.wrap(execution.describe());
            RdfAnswers.write(result.find(), query.getPrefixMapping().getNsPrefixMap(), offer.format(), out, stop);
        });
    }

    private void run(Exchange exchange, Query query, String mediaType, Form form) throws IOException {
        capacity.answer(
                exchange,
                mediaType,
                ANSWER_MIB,
                timeout,
                (spool, stop) -> backend.graphs(stop).ask(query, execution -> {
                    form.write(QueryExec.adapt(execution), spool.stream(), stop);
                    return spool;
                }));
    }

    private static String text(Exchange exchange) throws IOException {
        Parameters parameters = exchange.parameters();
        if (exchange.isPost()) {
            switch (exchange.bodyType()) {
                case "application/sparql-query" -> {
                    return Body.text(exchange, QUERY_MIB);
                }
                case "application/x-www-form-urlencoded", "" -> parameters.add(Body.text(exchange, QUERY_MIB));
                case "application/sparql-update" -> throw new Refusal(400, "read-only");
                default -> throw new Refusal(415, "no-query");
            }
        }
        if (!parameters.all("update").isEmpty()) {
            throw new Refusal(400, "read-only");
        }
        return parameters.one("query").orElseThrow(() -> new Refusal(400, "no-query"));
    }

    // The protocol's dataset takes the place of the query's own.
    private static void chooseGraphs(Query query, Parameters parameters) {
        List<String> merged = given(parameters, "default-graph-uri");
        List<String> named = given(parameters, "named-graph-uri");
        if (!merged.isEmpty() || !named.isEmpty()) {
            query.getGraphURIs().clear();
            query.getNamedGraphURIs().clear();
            merged.forEach(query::addGraphURI);
            named.forEach(query::addNamedGraphURI);
        }
    }

    // Query forms send the field even when it is left blank.
    private static List<String> given(Parameters parameters, String name) {
        return parameters.all(name).stream()
                .filter(iri -> !iri.isBlank())
                .distinct()
                .toList();
    }
}
