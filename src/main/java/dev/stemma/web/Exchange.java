package dev.stemma.web;

import dev.stemma.api.Language;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One request and its response. */
final class Exchange {
    private static final List<String> LANGUAGES =
            Arrays.stream(Language.values()).map(Language::tag).toList();

    private static final int MOST_SKIPPED = 4 << 20;

    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private @Nullable Parameters parameters;
    private boolean trusted;

    Exchange(HttpServletRequest request, HttpServletResponse response) {
        this.request = request;
        this.response = response;
    }

    HttpServletRequest request() {
        return request;
    }

    HttpServletResponse response() {
        return response;
    }

    String path() {
        return request.getServletPath() + Objects.toString(request.getPathInfo(), "");
    }

    String header(String name) {
        return Objects.toString(request.getHeader(name), "");
    }

    /** The body's media type, without its parameters. */
    String bodyType() {
        return header("Content-Type").split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
    }

    boolean isPost() {
        return request.getMethod().equals("POST");
    }

    Parameters parameters() {
        if (parameters == null) {
            parameters = new Parameters();
            parameters.add(Objects.toString(request.getQueryString(), ""));
        }
        return parameters;
    }

    /** From the parameter {@code lang}, else from the header, else English. */
    Language language() {
        return languageOr(parameters().choice("lang", LANGUAGES));
    }

    private Language languageOr(Optional<String> chosen) {
        List<Locale> accepted =
                header("Accept-Language").isEmpty() ? List.of() : Collections.list(request.getLocales());
        return chosen.or(() -> accepted.stream()
                        .map(Locale::getLanguage)
                        .filter(LANGUAGES::contains)
                        .findFirst())
                .map(tag -> Language.of(Locale.forLanguageTag(tag)))
                .orElse(Language.EN);
    }

    void allowMethods(String... methods) {
        if (!List.of(methods).contains(request.getMethod())) {
            response.setHeader("Allow", String.join(", ", methods));
            throw new Refusal(405, "method", String.join(", ", methods));
        }
    }

    /** For writes. A browser repeats a Basic password unasked, even for another site's form. */
    void requireBearer(String secret) {
        require(secret, credentials("Bearer"), List.of("Bearer"));
    }

    /** For reads: as a bearer token, or as the password of any user. */
    void requireToken(String secret) {
        String bearer = credentials("Bearer");
        require(secret, bearer.isEmpty() ? password() : bearer, List.of("Bearer", "Basic"));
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

    private void require(String secret, String given, List<String> schemes) {
        if (!MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8))) {
            schemes.forEach(scheme -> response.addHeader("WWW-Authenticate", scheme + " realm=\"Stemma\""));
            throw new Refusal(401, "token");
        }
        trusted = true;
        response.setHeader("Cache-Control", "no-store");
    }

    void send(int status, String type, long length, InputStream body) throws IOException {
        response.setStatus(status);
        response.setContentType(type);
        response.setContentLengthLong(length);
        if (!request.getMethod().equals("HEAD")) {
            body.transferTo(response.getOutputStream());
        }
    }

    void sendText(int status, String text) throws IOException {
        byte[] bytes = (text + "\n").getBytes(StandardCharsets.UTF_8);
        send(status, "text/plain; charset=utf-8", bytes.length, new ByteArrayInputStream(bytes));
    }

    /** Sends text in UTF-8, unless the client has it already. The tag is in quotes, and may be weak. */
    void sendTagged(String tag, String type, byte[] body) throws IOException {
        String bare = tag.replace("W/", "");
        boolean known = Arrays.stream(header("If-None-Match").split(",", -1))
                .map(String::strip)
                .anyMatch(List.of("*", bare, "W/" + bare)::contains);
        response.setHeader("ETag", tag);
        if (!response.containsHeader("Cache-Control")) {
            response.setHeader("Cache-Control", "no-cache");
        }
        // A 304 must state the length of the answer that it stands for, or none; Jetty would put in 0.
        send(
                known ? 304 : 200,
                type + "; charset=utf-8",
                body.length,
                new ByteArrayInputStream(known ? new byte[0] : body));
    }

    /** Puts a refusal into words for the client. */
    interface Teller {
        void tell(int status, Language language, String reason) throws IOException;
    }

    void fail(Throwable failure) throws IOException {
        fail(failure, (status, language, reason) -> sendText(status, reason));
    }

    /** As {@code lang} names it, even if the rest of the request cannot be read. */
    Optional<String> chosenLanguage() {
        return Arrays.stream(Objects.toString(request.getQueryString(), "").split("&", -1))
                .filter(pair -> pair.startsWith("lang="))
                .map(pair -> pair.substring("lang=".length()))
                .filter(LANGUAGES::contains)
                .findFirst()
                .or(() -> Optional.ofNullable(parameters)
                        .flatMap(known -> known.all("lang").stream()
                                .filter(LANGUAGES::contains)
                                .findFirst()));
    }

    /** Once an answer has begun, its stated length is what shows the client that it was cut. */
    void fail(Throwable failure, Teller teller) throws IOException {
        if (response.isCommitted()) {
            return;
        }
        Refusal refusal = Refusal.of(failure, trusted);
        response.resetBuffer();
        response.setHeader("Cache-Control", "no-store");
        if (refusal.status() == 429) {
            response.setHeader("Retry-After", "5");
        }
        if (refusal.status() != 413 && header("Expect").isEmpty()) {
            skipBody();
        }
        Language language = languageOr(chosenLanguage());
        teller.tell(refusal.status(), language, refusal.reason().in(language));
    }

    /** A client that is still sending when the connection closes sees a broken pipe, and not the refusal. */
    private void skipBody() {
        try {
            request.getInputStream().skipNBytes(MOST_SKIPPED);
        } catch (IOException | IllegalStateException e) {
            // The body was shorter, or is being read as text.
        }
    }
}
