package dev.stemma.web;

import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Route;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.jena.fuseki.server.CounterName;
import org.apache.jena.fuseki.server.CounterSet;
import org.apache.jena.fuseki.servlets.ActionService;
import org.apache.jena.fuseki.servlets.HttpAction;

/** Puts a route behind one of the endpoints that the assembler file declares, and keeps Fuseki's counters. */
final class Endpoint extends ActionService {
    private final Route route;

    Endpoint(Route route) {
        this.route = route;
    }

    @Override
    public void process(HttpAction action) {
        Exchange exchange = Exchange.of(action.getRequest());
        List<CounterSet> counters = List.of(
                action.getDataService().getCounters(), action.getEndpoint().getCounters());
        counters.forEach(set -> set.inc(CounterName.Requests));
        exchange.whenAnswered(
                good -> counters.forEach(set -> set.inc(good ? CounterName.RequestsGood : CounterName.RequestsBad)));
        try {
            route.answer(exchange);
        } catch (IOException | RuntimeException | Error failure) {
            try {
                exchange.fail(failure);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Override
    public void validate(HttpAction action) {}

    @Override
    public void execute(HttpAction action) {
        process(action);
    }
}
