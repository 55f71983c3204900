package dev.stemma.web;

import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.query.ValuesBlocks;
import dev.stemma.service.Host;
import dev.stemma.sparql.Prefixes;
import dev.stemma.sparql.Queries;
import dev.stemma.web.http.Capacity;
import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Offer;
import dev.stemma.web.http.Parameters;
import dev.stemma.web.http.Refusal;
import dev.stemma.web.http.Route;
import dev.stemma.web.http.Spool;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExec;

/** {@code /data}: the reading half of the Graph Store protocol. With no graph named, it gives all of them. */
record DataRoute(Host host, Capacity capacity) implements Route {
    @Override
    public void answer(Exchange exchange) throws IOException {
        if (List.of("PUT", "POST", "DELETE", "PATCH")
                .contains(exchange.request().getMethod())) {
            exchange.response().setHeader("Allow", "GET, HEAD");
            throw new Refusal(405, "read-only");
        }
        exchange.allowMethods("GET", "HEAD");
        Optional<Node> name = graphName(exchange.parameters());
        Offer<RDFFormat> offer = Offer.choose(exchange, name.isPresent() ? RdfAnswers.GRAPHS : RdfAnswers.DATASETS);
        // The store's own size bounds the time and the answer.
        capacity.answer(exchange, offer.mediaType(), Spool.UNLIMITED, null, (spool, stop) -> {
            Consumer<Iterator<Quad>> writer =
                    quads -> RdfAnswers.write(quads, Prefixes.all().getNsPrefixMap(), offer.format(), spool, stop);
            host.service().stoppedBy(stop).read(graphs -> {
                write(graphs, name, writer);
                return spool;
            });
        });
    }

    private void write(Graphs graphs, Optional<Node> name, Consumer<Iterator<Quad>> writer) {
        if (!host.hasStore()) {
            writer.accept(outside(graphs, name));
        } else if (name.filter(iri -> Quad.isDefaultGraph(iri) || Quad.isUnionGraph(iri))
                .isPresent()) {
            // Jena's union graph remembers every triple to leave out repeats. A query reads them in order instead.
            graphs.ask(Queries.parse("SELECT ?s ?p ?o { ?s ?p ?o }"), execution -> {
                writer.accept(Iter.map(
                        QueryExec.adapt(execution).select(),
                        row -> Quad.create(Quad.defaultGraphIRI, row.get("s"), row.get("p"), row.get("o"))));
                return true;
            });
        } else {
            writer.accept(quads(host.graphs(), name));
        }
    }

    private static Optional<Node> graphName(Parameters parameters) {
        parameters.allowOnly("default", "graph", "format", "lang");
        parameters.refuseTogether("default", "graph");
        Optional<String> graph = parameters.one("graph");
        boolean union = parameters.flag("default");
        return union ? Optional.of(Quad.defaultGraphIRI) : graph.map(NodeFactory::createURI);
    }

    /** An engine is there because the whole is too large for one machine. */
    private static Iterator<Quad> outside(Graphs graphs, Optional<Node> name) {
        Node graph = name.filter(iri -> !Quad.isDefaultGraph(iri)).orElseThrow(() -> new Refusal(501, "whole-engine"));
        List<Binding> rows = ValuesBlocks.isWritable(graph.getURI())
                ? graphs.rows(Question.shipped("export/graph"), Map.of("graph", List.of(graph)))
                : List.of();
        if (rows.isEmpty()) {
            throw new Refusal(404, "no-graph", Parameters.shown(graph.getURI()));
        }
        return Iter.map(
                rows.iterator(),
                row -> Quad.create(Quad.defaultGraphIRI, row.get("entity"), row.get("property"), row.get("value")));
    }

    private static Iterator<Quad> quads(DatasetGraph view, Optional<Node> name) {
        if (name.isEmpty()) {
            return view.find();
        }
        if (!view.containsGraph(name.get())) {
            throw new Refusal(404, "no-graph", Parameters.shown(name.get().getURI()));
        }
        Graph graph = view.getGraph(name.get());
        return Iter.map(graph.find(), triple -> Quad.create(Quad.defaultGraphIRI, triple));
    }
}
