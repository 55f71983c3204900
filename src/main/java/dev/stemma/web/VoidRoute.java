package dev.stemma.web;

import dev.stemma.query.Graphs;
import dev.stemma.vocab.Terms;
import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Route;
import dev.stemma.web.page.DatasetPage;
import java.io.IOException;
import java.util.List;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.VOID;

/** {@code /.well-known/void}: the store, described as a dataset. */
record VoidRoute(Site site) implements Route {
    @Override
    public void answer(Exchange exchange) throws IOException {
        exchange.allowMethods("GET", "HEAD");
        exchange.parameters().allowOnly("format", "lang");
        if (Site.isBrowser(exchange)) {
            site.answer(exchange, (visit, graphs) -> DatasetPage.of(visit, describe(graphs)));
        } else {
            List<Triple> triples = site.compute(this::describe);
            RdfPage.of(triples, false).send(exchange);
        }
    }

    /** An outside engine's graph is not offered in one piece. */
    private List<Triple> describe(Graphs graphs) {
        return Description.construct(graphs, "void", "base", List.of(Terms.text(graphs.base()))).stream()
                .filter(triple -> site.host().hasStore() || !triple.predicateMatches(VOID.dataDump.asNode()))
                .toList();
    }
}
