package dev.stemma.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.jena.fuseki.server.CounterName;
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
        Exchange exchange = new Exchange(action.getRequest(), action.getResponse());
        count(action, CounterName.Requests);
        try {
            route.answer(exchange);
            count(action, CounterName.RequestsGood);
        } catch (IOException | RuntimeException | Error failure) {
            count(action, CounterName.RequestsBad);
            try {
                exchange.fail(failure);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static void count(HttpAction action, CounterName name) {
        action.getDataService().getCounters().inc(name);
        action.getEndpoint().getCounters().inc(name);
    }

    @Override
    public void validate(HttpAction action) {}

    @Override
    public void execute(HttpAction action) {
        process(action);
    }
}
