package dev.stemma.web.http;

import dev.stemma.api.Language;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One request and its response. A route only names the bodies to receive and to send; {@link #finish} moves them. */
public final class Exchange {
    private static final String ATTRIBUTE = Exchange.class.getName();

    private record Awaited(Spool body, Body.Receiver receiver) {}

    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final SpoolSpace.Kinds spaces;
    private final Transfer transfer;
    private @Nullable Parameters parameters;
    private @Nullable Awaited awaited;
    private @Nullable InputStream answer;
    private Consumer<Boolean> whenAnswered = good -> {};
    private boolean trusted;
    private boolean failed;

    public Exchange(HttpServletRequest request, HttpServletResponse response, SpoolSpace.Kinds spaces) {
        this.request = request;
        this.response = response;
        this.spaces = spaces;
        this.transfer = new Transfer(request, response);
        request.setAttribute(ATTRIBUTE, this);
    }

    /** The one that the router made for this request. */
    public static Exchange of(HttpServletRequest request) {
        return (Exchange) request.getAttribute(ATTRIBUTE);
    }

    public SpoolSpace.Kinds spaces() {
        return spaces;
    }

    public HttpServletRequest request() {
        return request;
    }

    public HttpServletResponse response() {
        return response;
    }

    public String path() {
        return request.getServletPath() + Objects.toString(request.getPathInfo(), "");
    }

    public String header(String name) {
        return Objects.toString(request.getHeader(name), "");
    }

    /** All lines of a header that is a list. */
    String headers(String name) {
        return String.join(",", Collections.list(request.getHeaders(name)));
    }

    /** The body's media type, without its parameters. */
    public String bodyType() {
        return header("Content-Type").split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
    }

    public boolean isPost() {
        return request.getMethod().equals("POST");
    }

    public Parameters parameters() {
        if (parameters == null) {
            parameters = new Parameters();
            parameters.add(Objects.toString(request.getQueryString(), ""));
        }
        return parameters;
    }

    /** From the parameter {@code lang}, else from the header, else English. */
    public Language language() {
        return languageOr(parameters().choice("lang", Parameters.LANGUAGES));
    }

    private Language languageOr(Optional<String> chosen) {
        return chosen.or(() -> Accepted.in(headers("Accept-Language")).stream()
                        .filter(entry -> entry.quality() > 0)
                        .sorted(Comparator.comparingDouble(entry -> -entry.quality()))
                        .map(entry -> entry.name().split("[-_]", 2)[0])
                        .filter(Parameters.LANGUAGES::contains)
                        .findFirst())
                .map(tag -> Language.of(Locale.forLanguageTag(tag)))
                .orElse(Language.EN);
    }

    /** For parameters that have no effect, where refusing them would turn working clients away. */
    public void nameIgnored(List<String> names) {
        if (!names.isEmpty()) {
            response.setHeader(
                    "Stemma-Ignored-Parameters",
                    names.stream()
                            .limit(10)
                            .map(name -> URLEncoder.encode(Parameters.shown(name), StandardCharsets.UTF_8))
                            .collect(Collectors.joining(", ")));
        }
    }

    public void allowMethods(String... methods) {
        if (!List.of(methods).contains(request.getMethod())) {
            response.setHeader("Allow", String.join(", ", methods));
            throw new Refusal(405, "method", String.join(", ", methods));
        }
    }

    /** For writes. A browser repeats a Basic password unasked, even for another site's form. */
    public void requireBearer(String secret) {
        require(secret, credentials("Bearer"), List.of("Bearer"), "token");
    }

    /** For what only the account that runs the server may do. */
    public void requireRunKey(String key) {
        require(key, credentials("Bearer"), List.of("Bearer"), "run-key");
    }

    /** For reads: as a bearer token, or as the password of any user. */
    public void requireToken(String secret) {
        String bearer = credentials("Bearer");
        require(secret, bearer.isEmpty() ? password() : bearer, List.of("Bearer", "Basic"), "token");
    }

    public boolean shows(String bearer) {
        return same(credentials("Bearer"), bearer);
    }

    private static boolean same(String given, String secret) {
        return MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8));
    }

    private String credentials(String scheme) {
        String[] given = header("Authorization").strip().split(" +", 2);
        return given.length == 2 && given[0].equalsIgnoreCase(scheme) ? given[1] : "";
    }

    private String password() {
        try {
            String pair = new String(Base64.getDecoder().decode(credentials("Basic")), StandardCharsets.UTF_8);
            return pair.substring(pair.indexOf(':') + 1);
        } catch (IllegalArgumentException e) {
            return "";
        }
    }

    private void require(String secret, String given, List<String> schemes, String refusal) {
        if (!same(given, secret)) {
            schemes.forEach(scheme -> response.addHeader("WWW-Authenticate", scheme + " realm=\"Stemma\""));
            throw new Refusal(401, refusal);
        }
        trusted = true;
        response.setHeader("Cache-Control", "no-store");
    }

    /** The route must return after this. The receiver is called once the spool holds the request's body. */
    void receive(Spool body, Body.Receiver receiver) {
        awaited = new Awaited(body, receiver);
    }

    /** The listener is told whether the route gave its answer, or failed. */
    public void whenAnswered(Consumer<Boolean> listener) {
        whenAnswered = listener;
    }

    /** Does what the route has left to do, after it has returned. The handler answers a failure of the receiver. */
    public void finish(Consumer<Throwable> handler) {
        Awaited next = awaited;
        awaited = null;
        if (next == null) {
            whenAnswered.accept(!failed);
            transfer.finish(answer);
            return;
        }
        transfer.receive(next.body().stream(), failure -> {
            try (Spool body = next.body()) {
                if (failure.isPresent()) {
                    handler.accept(failure.get());
                } else {
                    next.receiver().accept(body);
                }
            } catch (IOException | RuntimeException | Error e) {
                handler.accept(e);
            }
            finish(handler);
        });
    }

    /** The body is sent and closed after the route has returned. Its stated length shows a client if it is cut. */
    public void send(int status, String type, long length, InputStream body) {
        dropAnswer();
        answer = body;
        response.setStatus(status);
        response.setContentType(type);
        response.setContentLengthLong(length);
        if (request.getMethod().equals("HEAD") || status == 304) {
            dropAnswer();
        }
    }

    /** Through a spool, which bounds the memory that slow readers hold. */
    public void send(int status, String type, byte[] body) throws IOException {
        Spool spool = Spool.forAnswer(this, Spool.UNLIMITED);
        spool.fill(() -> spool.stream().write(body));
        spool.send(this, status, type);
    }

    private void dropAnswer() {
        if (answer != null) {
            Transfer.close(answer);
            answer = null;
        }
    }

    public void sendText(int status, String text) throws IOException {
        send(status, "text/plain; charset=utf-8", (text + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** Sends text in UTF-8, unless the client has it already. The tag is in quotes, and may be weak. */
    public void sendTagged(String tag, String type, byte[] body) throws IOException {
        String bare = tag.replace("W/", "");
        boolean known = Arrays.stream(header("If-None-Match").split(",", -1))
                .map(String::strip)
                .anyMatch(List.of("*", bare, "W/" + bare)::contains);
        response.setHeader("ETag", tag);
        if (!response.containsHeader("Cache-Control")) {
            response.setHeader("Cache-Control", "no-cache");
        }
        if (known) {
            // A 304 must state the length of the answer that it stands for, or none; Jetty would put in 0.
            send(304, type + "; charset=utf-8", body.length, InputStream.nullInputStream());
        } else {
            send(200, type + "; charset=utf-8", body);
        }
    }

    /** Puts a refusal into words for the client. */
    public interface Teller {
        void tell(int status, Language language, String reason) throws IOException;
    }

    public void fail(Throwable failure) throws IOException {
        fail(failure, (status, language, reason) -> sendText(status, reason));
    }

    /** As {@code lang} names it, even if the rest of the request cannot be read. */
    public Optional<String> chosenLanguage() {
        return Arrays.stream(Objects.toString(request.getQueryString(), "").split("&", -1))
                .filter(pair -> pair.startsWith("lang="))
                .map(pair -> pair.substring("lang=".length()))
                .filter(Parameters.LANGUAGES::contains)
                .findFirst()
                .or(() -> Optional.ofNullable(parameters)
                        .flatMap(known -> known.all("lang").stream()
                                .filter(Parameters.LANGUAGES::contains)
                                .findFirst()));
    }

    public void fail(Throwable failure, Teller teller) throws IOException {
        failed = true;
        dropAnswer();
        Refusal refusal = Refusal.of(failure, trusted);
        if (response.isCommitted()) {
            abort(failure);
            return;
        }
        response.resetBuffer();
        // They were meant for the answer. A browser would save the refusal under its name.
        List.of("Content-Disposition", "ETag", "Link", "Location").forEach(name -> response.setHeader(name, null));
        response.setHeader("Cache-Control", "no-store");
        if (refusal.status() == 429) {
            response.setHeader("Retry-After", "5");
        }
        Language language = languageOr(chosenLanguage());
        teller.tell(refusal.status(), language, refusal.reason().in(language));
    }

    /** Breaks the connection, where no refusal can be sent. */
    public void abort(Throwable cause) {
        dropAnswer();
        transfer.abort(cause);
    }
}
