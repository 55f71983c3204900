package dev.stemma.web;

import dev.stemma.answer.Graphs;
import dev.stemma.store.LocalStore;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.apache.jena.graph.Triple;

/** {@code /.well-known/void}: the store, described as a dataset. */
record VoidRoute(LocalStore store, Capacity capacity, Duration timeout) implements Route {
    @Override
    public void answer(Exchange exchange) throws IOException {
        exchange.allowMethods("GET", "HEAD");
        exchange.parameters().allowOnly("format", "lang");
        List<Triple> triples = capacity.compute(
                timeout,
                () -> Description.construct(Graphs.of(store), "void", "base", List.of(Terms.text(store.base()))));
        RdfPage.of(triples, false).send(exchange);
    }
}
