package dev.stemma.web.api;

import dev.stemma.api.Attribution;
import dev.stemma.service.Host;
import dev.stemma.web.http.Body;
import dev.stemma.web.http.Capacity;
import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Parameters;
import dev.stemma.web.http.Refusal;
import dev.stemma.web.http.Route;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * {@code /api/v1/}: finds the operation, checks who asks and what for, and calls it.
 *
 * @param key the key of this run
 * @param importing takes a document as the request's body, as {@code validating} does
 */
public record ApiRoute(
        Host host, String key, Capacity queries, Capacity writes, Duration timeout, Route importing, Route validating)
        implements Route {
    public static final String PATH = "/api/v1/";

    /** All who have the store's token are one actor to the catalogue. */
    public static final Attribution BY_TOKEN = new Attribution("token", null);

    static final List<Operation> OPERATIONS = Stream.concat(GraphOperations.ALL.stream(), StoreOperations.ALL.stream())
            .toList();

    private static final int BODY_MIB = 4;

    public static boolean takes(String path) {
        return (path + "/").startsWith("/api/");
    }

    @Override
    public void answer(Exchange exchange) throws IOException {
        String path = exchange.path().startsWith(PATH) ? exchange.path().substring(PATH.length()) : "";
        List<Operation> here =
                OPERATIONS.stream().filter(each -> each.isAt(path)).toList();
        if (here.isEmpty()) {
            throw new Refusal(404, "no-operation");
        }
        exchange.allowMethods(here.stream()
                .flatMap(each -> each.method().equals("GET") ? Stream.of("GET", "HEAD") : Stream.of(each.method()))
                .toArray(String[]::new));
        String method = exchange.request().getMethod().replace("HEAD", "GET");
        Operation operation = here.stream()
                .filter(each -> each.method().equals(method))
                .findFirst()
                .orElseThrow();
        Call call = new Call(exchange, this, path.substring(path.lastIndexOf('/') + 1), admit(operation, exchange));
        if (operation.parameters().equals(Operation.OWN)) {
            operation.handler().answer(call);
        } else if (exchange.isPost()) {
            Body.receive(exchange, exchange.spaces().bodies(), BODY_MIB, body -> {
                JsonBody.addTo(exchange.parameters(), Body.text(body));
                run(operation, call);
            });
        } else {
            run(operation, call);
        }
    }

    private Attribution admit(Operation operation, Exchange exchange) {
        if (operation.need() == Operation.Need.GRAPH) {
            return BY_TOKEN;
        }
        if (!host.hasStore() || host.isPublished()) {
            throw new Refusal(404, host.hasStore() ? "no-operation" : "no-store");
        }
        if (operation.need() == Operation.Need.OWNER || exchange.shows(key)) {
            exchange.requireRunKey(key);
            return Attribution.currentUser();
        }
        if (operation.method().equals("GET")) {
            exchange.requireToken(host.token());
        } else {
            exchange.requireBearer(host.token());
        }
        return BY_TOKEN;
    }

    private static void run(Operation operation, Call call) throws IOException {
        List<String> unknown = call.parameters().others(operation.known().toArray(String[]::new));
        if (!unknown.isEmpty()) {
            throw new Refusal(
                    400, "unknown-parameter", Parameters.shown(unknown.get(0)), String.join(", ", operation.known()));
        }
        operation.handler().answer(call);
    }
}
