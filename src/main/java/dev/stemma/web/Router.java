package dev.stemma.web;

import dev.stemma.api.AmbiguousException;
import dev.stemma.api.NotFoundException;
import dev.stemma.api.RefusedException;
import dev.stemma.api.StemmaException;
import dev.stemma.service.CommandPort;
import dev.stemma.service.Host;
import dev.stemma.web.api.ApiRoute;
import dev.stemma.web.api.ProblemDetails;
import dev.stemma.web.http.Capacity;
import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Jobs;
import dev.stemma.web.http.Refusal;
import dev.stemma.web.http.Route;
import dev.stemma.web.http.SpoolSpace;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Set;

/** Meets every request first. It answers Stemma's own routes, and passes Fuseki's on. */
final class Router extends HttpFilter {
    /** Uploads that have arrived wait their turn, each on a thread. Uncapped, they would leave readers none. */
    static final int UPLOADS = 64;

    private static final Set<String> ENDPOINTS = Set.of("/sparql", "/data");
    private static final Set<String> MONITORING = Set.of("/$/ping", "/$/metrics");

    private static final Route NO_STORE = exchange -> {
        throw new Refusal(404, "no-store");
    };

    private final Access access;
    private final SpoolSpace.Kinds spaces;
    private final Site site;
    private final Route assets = new AssetRoute();
    private final boolean published;
    private final Route browse;
    private final Route resources;
    private final Route dataset;
    private final Route vocabulary;
    private final Route reports;
    private final Route editor;
    private final Route validate;
    private final Route documents;
    private final Route commands;
    private final Route api;

    Router(Host host, Jobs jobs, Capacity capacity, CommandPort port, Access access, Duration timeout) {
        this.access = access;
        this.spaces = SpoolSpace.Kinds.in(host::temporary);
        // Pages have places of their own, which runaway queries, reports and validations cannot take.
        this.site = new Site(host, capacity.withOwnPlaces(capacity.size()), timeout);
        Site costly = new Site(host, capacity, timeout);
        this.published = host.isPublished();
        this.browse = new BrowseRoute(site, jobs);
        this.resources = new ResourceRoute(site);
        this.dataset = new VoidRoute(site);
        this.vocabulary = new VocabularyRoute(site);
        this.reports = new ReportsRoute(costly);
        this.editor = new QueryRoute(site);
        ValidateRoute checking = new ValidateRoute(costly);
        Capacity writes = capacity.withOwnPlaces(UPLOADS);
        DocumentsRoute catalogue = new DocumentsRoute(host, writes);
        this.validate = checking;
        this.documents = host.hasStore() ? catalogue : NO_STORE;
        this.commands = host.hasStore() ? new StoreRoute(port, jobs) : NO_STORE;
        this.api = new ApiRoute(host, port.key(), capacity, writes, timeout, catalogue::receive, checking::json);
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain fuseki) {
        Exchange exchange = new Exchange(request, response, spaces);
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader(
                "Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'");
        try {
            if (!access.admit(exchange)) {
                return;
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
            fail(exchange, e);
        } finally {
            exchange.finish(failure -> fail(exchange, failure));
        }
    }

    private void fail(Exchange exchange, Throwable failure) {
        try {
            if (ApiRoute.takes(exchange.path())) {
                ProblemDetails.send(exchange, failure);
            } else if (ENDPOINTS.contains(exchange.path())) {
                exchange.fail(failure);
            } else if (failure instanceof NotFoundException || failure instanceof AmbiguousException) {
                // Outside the API an ID is only ever the value of a parameter, and the page itself exists.
                site.fail(exchange, new RefusedException(((StemmaException) failure)::message));
            } else {
                site.fail(exchange, failure);
            }
        } catch (IOException | RuntimeException | Error e) {
            Refusal.log("A refusal could not be sent", e);
            exchange.abort(e);
        }
    }

    private Route route(String path) {
        if (ApiRoute.takes(path)) {
            return api;
        }
        if (path.startsWith(StoreRoute.PATH)) {
            return commands;
        }
        if (path.equals(DocumentsRoute.PATH) || path.startsWith(DocumentsRoute.PATH + "/")) {
            if (published) {
                throw new Refusal(404, "no-route");
            }
            return documents;
        }
        if (BrowseRoute.takes(path)) {
            return browse;
        }
        if (path.startsWith(AssetRoute.PATH)) {
            return assets;
        }
        if (ReportsRoute.takes(path)) {
            return reports;
        }
        if (VocabularyRoute.takes(path)) {
            return vocabulary;
        }
        if (ResourceRoute.takes(path)) {
            return resources;
        }
        return switch (path) {
            case "/.well-known/void" -> dataset;
            case "/query" -> editor;
            case "/validate" -> validate;
            default -> throw new Refusal(404, "no-route");
        };
    }
}
