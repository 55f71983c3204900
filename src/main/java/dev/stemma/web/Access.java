package dev.stemma.web;

import dev.stemma.service.Host;
import dev.stemma.web.api.ApiRoute;
import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Refusal;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Set;
import java.util.function.Predicate;

/** Who may ask what. A published store gives its graph to anyone; any other wants the token, unless clients are trusted as this machine. */
record Access(Host host, String key, boolean trustsClients, Predicate<String> hosts) {
    private static final Set<String> NOT_THE_GRAPH = Set.of("/validate", ApiRoute.PATH + "validate", "/$/metrics");
    private static final Set<String> ASKED_BY_POST = Set.of("/sparql", ApiRoute.PATH + "may");

    /** Throws if the request may not go on. False if it was a browser's preflight, which is now answered. */
    boolean admit(Exchange exchange) {
        if (!hosts.test(exchange.request().getServerName())) {
            throw new Refusal(403, "host");
        }
        String path = exchange.path();
        // Other commands show the key of this run, which their route checks.
        if (path.equals("/$/ping")
                || path.startsWith(StoreRoute.PATH)
                || (ApiRoute.takes(path) && exchange.shows(key))) {
            return true;
        }
        if (host.isPublished() && !NOT_THE_GRAPH.contains(path)) {
            return shareWithPages(exchange);
        }
        if (host.isPublished() || !trustsClients) {
            exchange.requireToken(host.token());
        }
        return true;
    }

    private static boolean shareWithPages(Exchange exchange) {
        HttpServletResponse response = exchange.response();
        response.setHeader("Access-Control-Allow-Origin", "*");
        response.setHeader("Access-Control-Expose-Headers", "ETag, Link, Location, Retry-After, Stemma-Losses");
        if (!exchange.request().getMethod().equals("OPTIONS")) {
            return true;
        }
        response.setHeader(
                "Access-Control-Allow-Methods",
                ASKED_BY_POST.contains(exchange.path()) ? "GET, HEAD, POST" : "GET, HEAD");
        response.setHeader("Access-Control-Allow-Headers", "*");
        response.setHeader("Access-Control-Max-Age", "86400");
        response.setStatus(204);
        return false;
    }
}
