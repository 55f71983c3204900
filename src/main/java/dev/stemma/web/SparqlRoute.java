package dev.stemma.web;

import dev.stemma.service.Host;
import dev.stemma.sparql.HeapGuard;
import dev.stemma.sparql.Queries;
import dev.stemma.web.http.Body;
import dev.stemma.web.http.Capacity;
import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Offer;
import dev.stemma.web.http.Parameters;
import dev.stemma.web.http.Refusal;
import dev.stemma.web.http.Route;
import dev.stemma.web.http.Spool;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.query.Query;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.resultset.ResultsWriter;

/** {@code /sparql}: the query operation of the SPARQL 1.1 protocol, and its service description. */
record SparqlRoute(Host host, Capacity capacity, Duration timeout) implements Route {
    private static final int QUERY_MIB = 4;
    static final int ANSWER_MIB = 1024;
    /** Parsing a longer body takes enough memory to need a place. */
    private static final int SHORT_BODY = 64 << 10;

    private interface Form {
        void write(QueryExec execution, Spool spool, AtomicBoolean stop);
    }

    @Override
    public void answer(Exchange exchange) throws IOException {
        exchange.allowMethods("GET", "HEAD", "POST");
        Parameters parameters = exchange.parameters();
        if (exchange.isPost()) {
            receive(exchange);
        } else if (!parameters.all("query").isEmpty()
                || !parameters.all("update").isEmpty()) {
            answer(exchange, Queries.parse(text(parameters)));
        } else if (Site.isBrowser(exchange)) {
            exchange.response().setHeader("Vary", "Accept, Accept-Language");
            exchange.response()
                    .setHeader(
                            "Location",
                            new Site(host, capacity, timeout).visit(exchange).link("query"));
            exchange.response().setStatus(303);
        } else if (parameters.others("format", "lang").isEmpty()) {
            RdfPage.of(ServiceDescription.of(host.base()), false).send(exchange);
        } else {
            throw new Refusal(400, "no-query");
        }
    }

    private void receive(Exchange exchange) {
        boolean form = switch (exchange.bodyType()) {
            case "application/sparql-query" -> false;
            case "application/x-www-form-urlencoded", "" -> true;
            case "application/sparql-update" -> throw new Refusal(400, "read-only");
            default -> throw new Refusal(415, "no-query");
        };
        Parameters parameters = exchange.parameters();
        Body.receive(exchange, exchange.spaces().bodies(), QUERY_MIB, body -> {
            Supplier<Query> parser = () -> {
                String text = Uncheck.get(() -> Body.text(body));
                if (form) {
                    parameters.add(text);
                } else {
                    parameters.add("query", text);
                }
                return Queries.parse(text(parameters));
            };
            answer(
                    exchange,
                    body.size() <= SHORT_BODY ? parser.get() : capacity.compute(timeout, stop -> parser.get()));
        });
    }

    private void answer(Exchange exchange, Query query) throws IOException {
        // Stock clients send parameters that are meant for other servers, so here an unknown one is no error.
        exchange.nameIgnored(
                exchange.parameters().others("query", "default-graph-uri", "named-graph-uri", "format", "lang"));
        chooseGraphs(query, exchange.parameters());
        if (query.isSelectType() || query.isAskType()) {
            Offer<Lang> offer = Offer.chooseForQuery(exchange, RdfAnswers.TABLES);
            run(exchange, query, offer.mediaType(), (execution, spool, stop) -> {
                ResultsWriter writer =
                        ResultsWriter.create().lang(offer.format()).build();
                if (offer.names().contains("table")) {
                    // It reads all rows, to learn the widths of the columns.
                    HeapGuard.collects();
                }
                if (query.isAskType()) {
                    writer.write(spool.stream(), execution.ask());
                } else {
                    writer.write(spool.stream(), execution.select());
                }
            });
            return;
        }
        // A form for triples would drop the named graphs of a template.
        boolean named = query.isConstructType() && query.getConstructTemplate().containsRealQuad();
        Offer<RDFFormat> offer = Offer.chooseForQuery(exchange, named ? RdfAnswers.DATASETS : RdfAnswers.GRAPHS);
        run(exchange, query, offer.mediaType(), (execution, spool, stop) -> {
            DatasetGraph result = query.isConstructType()
                    ? execution.constructDataset()
                    : DatasetGraphFactory.wrap(execution.describe());
            // SPARQL leaves out what is no triple, such as one with a literal for its property. Jena does not.
            RdfAnswers.write(
                    Iter.filter(
                            result.find(),
                            quad -> quad.isLegalAsData() && quad.getPredicate().isURI()),
                    query.getPrefixMapping().getNsPrefixMap(),
                    offer.format(),
                    spool,
                    stop);
        });
    }

    private void run(Exchange exchange, Query query, String mediaType, Form form) throws IOException {
        capacity.answer(
                exchange,
                mediaType,
                ANSWER_MIB,
                timeout,
                (spool, stop) -> host.service().stoppedBy(stop).query(query, execution -> {
                    form.write(QueryExec.adapt(execution), spool, stop);
                    return spool;
                }));
    }

    private static String text(Parameters parameters) {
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
