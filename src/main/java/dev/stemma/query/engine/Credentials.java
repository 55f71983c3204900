package dev.stemma.query.engine;

import java.net.URI;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.http.HttpLib;
import org.apache.jena.http.auth.AuthChallenge;
import org.jspecify.annotations.Nullable;

/** Credentials from environment variables. A password is sent only after a challenge, by the scheme that it names. */
public final class Credentials {
    private static final String TOKEN = "STEMMA_ENDPOINT_TOKEN";

    private final @Nullable String token;
    private final @Nullable String user;
    private final String password;
    private volatile boolean basic;

    public Credentials(Function<String, Optional<String>> variables) {
        token = variables.apply(TOKEN).map(String::strip).orElse(null);
        user = variables.apply("STEMMA_ENDPOINT_USER").orElse(null);
        password = variables.apply("STEMMA_ENDPOINT_PASSWORD").orElse("");
        // Checked here, because HttpClient's exception for a bad header would quote the secret.
        if (token != null && !token.matches("[!-~]+")) {
            throw new EndpointFailure("bad-credential", TOKEN);
        }
        if (user != null && !user.matches("[^\\p{Cntrl}\"\\\\:]+")) {
            throw new EndpointFailure("bad-credential", "STEMMA_ENDPOINT_USER");
        }
    }

    HttpRequest.Builder sign(HttpRequest.Builder request) {
        if (token != null) {
            return request.setHeader("Authorization", "Bearer " + token);
        }
        return basic && user != null ? request.setHeader("Authorization", HttpLib.basicAuth(user, password)) : request;
    }

    /** The request signed for a second try, if a challenge of the 401 can be met. Virtuoso asks for Digest. */
    Optional<HttpRequest.Builder> answer(HttpHeaders headers, HttpRequest.Builder request, URI url) {
        if (token != null || user == null) {
            return Optional.empty();
        }
        List<String> challenges = headers.allValues("WWW-Authenticate");
        for (String header : challenges) {
            AuthChallenge challenge =
                    header.regionMatches(true, 0, "Digest ", 0, 7) ? AuthChallenge.parse(header) : null;
            if (challenge != null
                    && challenge.authParams.getOrDefault("algorithm", "MD5").equalsIgnoreCase("MD5")) {
                return Optional.of(
                        request.setHeader("Authorization", digest(challenge, HttpLib.requestTargetServer(url))));
            }
        }
        basic = challenges.stream().anyMatch(header -> header.regionMatches(true, 0, "Basic", 0, 5));
        return basic ? Optional.of(sign(request)) : Optional.empty();
    }

    /** RFC 7616. Jena's implementation is usable only through a password registry that the whole process shares. */
    private String digest(AuthChallenge challenge, String target) {
        String once = UUID.randomUUID().toString().replace("-", "");
        String secret = DigestUtils.md5Hex(user + ":" + challenge.realm + ":" + password);
        String proof = DigestUtils.md5Hex(String.join(
                ":", secret, challenge.nonce, "00000001", once, "auth", DigestUtils.md5Hex("POST:" + target)));
        return "Digest username=\"%s\", realm=\"%s\", nonce=\"%s\", uri=\"%s\", qop=auth, nc=00000001, cnonce=\"%s\", response=\"%s\""
                        .formatted(user, challenge.realm, challenge.nonce, target, once, proof)
                + (challenge.opaque == null ? "" : ", opaque=\"" + challenge.opaque + "\"");
    }
}
