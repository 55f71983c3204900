package dev.stemma.web;

import dev.stemma.store.LocalStore;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import java.util.function.Predicate;

/** Meets every request first. It answers Stemma's own routes, and passes Fuseki's on. */
final class Router extends HttpFilter {
    private static final Set<String> ENDPOINTS = Set.of("/sparql", "/data");
    private static final Set<String> MONITORING = Set.of("/$/ping", "/$/metrics");

    private final Predicate<String> hosts;
    private final Route validate;
    private final Route documents;
    private final Route commands;

    Router(LocalStore store, Jobs jobs, Capacity capacity, String key, Predicate<String> hosts) {
        this.hosts = hosts;
        this.validate = new ValidateRoute(store.folder(), capacity);
        this.documents = new DocumentsRoute(store, jobs);
        this.commands = new StoreRoute(store, jobs, key);
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain fuseki)
            throws IOException {
        Exchange exchange = new Exchange(request, response);
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader(
                "Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'");
        try {
            if (!hosts.test(request.getServerName())) {
                throw new Refusal(403, "host");
            }
            if (MONITORING.contains(exchange.path())) {
                // Left to the servlet API, TRACE would echo the request's headers.
                exchange.allowMethods("GET", "HEAD", "POST");
                fuseki.doFilter(request, response);
            } else if (ENDPOINTS.contains(exchange.path())) {
                fuseki.doFilter(request, response);
            } else {
                route(exchange.path()).answer(exchange);
            }
        } catch (IOException | ServletException | RuntimeException | Error e) {
            exchange.fail(e);
        }
    }

    private Route route(String path) {
        if (path.startsWith(StoreRoute.PATH)) {
            return commands;
        }
        if (path.equals(DocumentsRoute.PATH) || path.startsWith(DocumentsRoute.PATH + "/")) {
            return documents;
        }
        return switch (path) {
            case "/" -> Router::index;
            case "/validate" -> validate;
            default -> throw new Refusal(404, "no-route");
        };
    }

    private static void index(Exchange exchange) throws IOException {
        exchange.allowMethods("GET", "HEAD");
        exchange.sendText(200, Refusal.MESSAGES.text(exchange.language(), "index"));
    }
}
