package dev.stemma.query.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stemma.text.Version;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.jena.atlas.json.JSON;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One SELECT query and its reply, over the SPARQL 1.1 protocol. The reply is read to its end before it is used. */
final class Transport {
    private static final Logger LOG = LoggerFactory.getLogger(Transport.class);
    private static final String JSON = "application/sparql-results+json";
    private static final String XML = "application/sparql-results+xml";
    private static final long POLL_MILLIS = 50;
    private static final int QUOTED_BYTES = 400;

    private final URI url;
    private final String shown;
    private final Credentials credentials;
    private final Duration timeout;

    // Redirects are not followed, since one could take the credentials to another host.
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(Duration.ofSeconds(10))
            .build();

    Transport(String address, Credentials credentials, Duration timeout) {
        if (address.matches("(?s)[^/]*//[^/?#]*@.*")) {
            throw new EndpointFailure("password-in-url");
        }
        // Messages leave out the query string, in which some services take an API key.
        this.shown = address.replaceFirst("(?s)[?#].*", "");
        try {
            this.url = new URI(address);
        } catch (URISyntaxException e) {
            throw new EndpointFailure("bad-url", shown);
        }
        if (url.getHost() == null
                || url.getPort() > 65_535
                || !String.valueOf(url.getScheme()).matches("(?i)https?")) {
            throw new EndpointFailure("bad-url", shown);
        }
        this.credentials = credentials;
        this.timeout = timeout;
    }

    String shown() {
        return shown;
    }

    Reply select(String sparql, AtomicBoolean stop) {
        HttpRequest.Builder request = HttpRequest.newBuilder(url)
                .header("Accept", JSON + ", " + XML + ";q=0.5")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .header("User-Agent", "Stemma/" + Version.NUMBER)
                .POST(HttpRequest.BodyPublishers.ofString("query=" + URLEncoder.encode(sparql, UTF_8)));
        LOG.debug("Asking {}:\n{}", shown, sparql);
        long start = System.nanoTime();
        Path body = null;
        try {
            body = Files.createTempFile("stemma-reply", "");
            HttpResponse<Path> response = send(credentials.sign(request), body, stop);
            if (response.statusCode() == 401) {
                Optional<HttpRequest.Builder> again = credentials.answer(response.headers(), request, url);
                response = again.isPresent() ? send(again.get(), body, stop) : response;
            }
            Reply reply = read(response);
            LOG.debug("{} rows in {} ms", reply.size(), (System.nanoTime() - start) / 1_000_000);
            body = null;
            return reply;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (body != null) {
                FileUtils.deleteQuietly(body.toFile());
            }
        }
    }

    /**
     * Keeps its own deadline: HttpClient's timeout ends once the headers arrive, and an engine may stall after them.
     */
    private HttpResponse<Path> send(HttpRequest.Builder request, Path body, AtomicBoolean stop) {
        CompletableFuture<HttpResponse<Path>> response = client.sendAsync(
                request.build(),
                HttpResponse.BodyHandlers.ofFile(body, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING));
        long start = System.nanoTime();
        try {
            while (!stop.get()) {
                try {
                    return response.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException notYet) {
                    if (System.nanoTime() - start > timeout.toNanos()) {
                        throw new EndpointFailure("slow", shown, timeout.toSeconds());
                    }
                }
            }
            throw new QueryCancelledException();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new QueryCancelledException();
        } catch (ExecutionException e) {
            throw failure(e);
        } finally {
            response.cancel(true);
        }
    }

    private EndpointFailure failure(ExecutionException failure) {
        Throwable root = ExceptionUtils.getRootCause(failure);
        if (root instanceof UnresolvedAddressException) {
            return new EndpointFailure("no-host", shown);
        }
        Throwable cause = failure.getCause();
        return cause instanceof ConnectException || cause instanceof HttpConnectTimeoutException
                ? new EndpointFailure("dead", shown)
                : new EndpointFailure("broken", shown, Objects.toString(root.getMessage(), root.toString()));
    }

    private Reply read(HttpResponse<Path> response) throws IOException {
        int status = response.statusCode();
        // Virtuoso answers a query that ran out of time with what it has so far, and says so only here.
        Optional<String> state = response.headers().firstValue("X-SQL-State").filter(code -> !code.equals("00000"));
        if (status == 206 || (status == 200 && state.isPresent())) {
            throw new EndpointFailure(
                    "partial",
                    shown,
                    response.headers()
                            .firstValue("X-SQL-Message")
                            .or(() -> state)
                            .orElse("206"));
        }
        if (status == 401 || status == 403) {
            throw new EndpointFailure("denied", shown, status);
        }
        if (status / 100 == 3) {
            throw new EndpointFailure(
                    "moved", shown, response.headers().firstValue("Location").orElse("?"));
        }
        if (status != 200) {
            throw new EndpointFailure(
                    status == 400 || status == 500 ? "refused" : "status", shown, status, start(response.body()));
        }
        String type = response.headers().firstValue("Content-Type").orElse("").toLowerCase(Locale.ROOT);
        boolean xml = type.startsWith(XML) || type.startsWith("application/xml");
        if (!xml && !type.startsWith(JSON) && !type.startsWith("application/json")) {
            throw new EndpointFailure("not-sparql", shown, type);
        }
        try {
            boolean capped = response.headers().firstValue("X-SPARQL-MaxRows").isPresent();
            return new Reply(response.body(), xml ? ResultSetLang.RS_XML : ResultSetLang.RS_JSON, capped);
        } catch (RuntimeException e) {
            throw new EndpointFailure(
                    "garbled",
                    shown,
                    String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
    }

    private static String start(Path body) throws IOException {
        try (InputStream in = Files.newInputStream(body)) {
            // Virtuoso appends the whole query to its error message, which is cut off here.
            return new String(in.readNBytes(QUOTED_BYTES), UTF_8)
                    .replaceFirst("(?s)SPARQL query:.*", "")
                    .strip()
                    .replaceAll("\\s+", " ");
        }
    }
}
