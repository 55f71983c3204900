package dev.stemma.web;

import dev.stemma.query.Graphs;
import dev.stemma.service.Host;
import dev.stemma.service.Service;
import dev.stemma.web.http.Capacity;
import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Offer;
import dev.stemma.web.page.ErrorPage;
import dev.stemma.web.page.Page;
import dev.stemma.web.page.Visit;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.codec.digest.DigestUtils;

/** Sends pages. */
record Site(Host host, Capacity capacity, Duration timeout) {
    /** What pages may load. Styles stand inline in diagrams and charts; scripts never do. */
    private static final String POLICY = "default-src 'none'; style-src 'self' 'unsafe-inline'; script-src 'self'; "
            + "img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    /** Whether the client names HTML, as a browser does, or asks for it by parameter. */
    static boolean isBrowser(Exchange exchange) {
        List<String> formats = exchange.parameters().all("format");
        return formats.isEmpty() ? Offer.prefersHtml(exchange) : formats.contains("html");
    }

    Visit visit(Exchange exchange) {
        return new Visit(
                exchange.language(),
                host.base(),
                exchange.path().substring(1),
                exchange.parameters().firsts(),
                host.isPublished());
    }

    /** Makes a page from one state of the store, within the server's limits, and sends it. */
    void answer(Exchange exchange, BiFunction<Visit, Graphs, Page> maker) throws IOException {
        Visit visit = visit(exchange);
        send(exchange, 200, compute(graphs -> maker.apply(visit, graphs)));
    }

    /** For a small answer, from one state of the store and within the server's limits. */
    <T> T compute(Function<Graphs, T> work) {
        return capacity.compute(timeout, stop -> service(stop).read(work));
    }

    Service service(AtomicBoolean stop) {
        return host.service().stoppedBy(stop);
    }

    void send(Exchange exchange, int status, Page page) throws IOException {
        byte[] html = page.html().getBytes(StandardCharsets.UTF_8);
        HttpServletResponse response = exchange.response();
        response.setHeader("Content-Security-Policy", POLICY);
        response.setHeader("Referrer-Policy", "same-origin");
        response.setHeader("Vary", "Accept, Accept-Language");
        if (status == 200) {
            exchange.sendTagged("\"" + DigestUtils.sha256Hex(html).substring(0, 32) + "\"", "text/html", html);
        } else {
            exchange.send(status, "text/html; charset=utf-8", html);
        }
    }

    /** Tells a browser of a failure on a page, and any other client in plain text. */
    void fail(Exchange exchange, Throwable failure) throws IOException {
        exchange.fail(failure, (status, language, reason) -> {
            // A refused host may be another site's page, which must not learn the base URL.
            if (status == 403 || !Offer.prefersHtml(exchange)) {
                exchange.sendText(status, reason);
                return;
            }
            Visit visit = new Visit(
                    language,
                    host.base(),
                    "",
                    exchange.chosenLanguage().map(tag -> Map.of("lang", tag)).orElse(Map.of()),
                    host.isPublished());
            send(exchange, status, new ErrorPage(visit, status, reason));
        });
    }
}
