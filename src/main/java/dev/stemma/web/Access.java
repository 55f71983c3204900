package dev.stemma.web;

import dev.stemma.store.StoreFolder;
import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Refusal;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Set;
import java.util.function.Predicate;

/** Who may ask what. A published store gives its graph to anyone; any other wants the token, unless clients are trusted as this machine. */
record Access(StoreFolder folder, boolean trustsClients, Predicate<String> hosts) {
    private static final Set<String> NOT_THE_GRAPH = Set.of("/validate", "/$/metrics");

    /** Throws if the request may not go on. False if it was a browser's preflight, which is now answered. */
    boolean admit(Exchange exchange) {
        if (!hosts.test(exchange.request().getServerName())) {
            throw new Refusal(403, "host");
        }
        String path = exchange.path();
        // Other commands show the key of this run, which their route checks.
        if (path.equals("/$/ping") || path.startsWith(StoreRoute.PATH)) {
            return true;
        }
        if (folder.isPublished() && !NOT_THE_GRAPH.contains(path)) {
            return shareWithPages(exchange);
        }
        if (folder.isPublished() || !trustsClients) {
            exchange.requireToken(folder.token());
        }
        return true;
    }

    private static boolean shareWithPages(Exchange exchange) {
        HttpServletResponse response = exchange.response();
        response.setHeader("Access-Control-Allow-Origin", "*");
        response.setHeader("Access-Control-Expose-Headers", "ETag, Link, Location, Retry-After");
        if (!exchange.request().getMethod().equals("OPTIONS")) {
            return true;
        }
        response.setHeader(
                "Access-Control-Allow-Methods", exchange.path().equals("/sparql") ? "GET, HEAD, POST" : "GET, HEAD");
        response.setHeader("Access-Control-Allow-Headers", "*");
        response.setHeader("Access-Control-Max-Age", "86400");
        response.setStatus(204);
        return false;
    }
}
