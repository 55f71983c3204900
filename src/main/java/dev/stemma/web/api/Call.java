package dev.stemma.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stemma.api.Attribution;
import dev.stemma.api.Language;
import dev.stemma.api.Options;
import dev.stemma.render.Json;
import dev.stemma.service.Service;
import dev.stemma.web.http.BasePath;
import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Parameters;
import dev.stemma.web.http.Refusal;
import dev.stemma.web.http.Spool;
import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IOBiConsumer;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One request to the API, with the ways to answer it.
 *
 * @param name the last step of its path
 */
record Call(Exchange exchange, ApiRoute api, String name, Attribution actor) {
    static final String JSON = "application/json";

    private static final int ANSWER_MIB = 1024;
    private static final int USUAL_LIMIT = 1000;
    private static final int GREATEST_LIMIT = 10_000;

    Parameters parameters() {
        return exchange.parameters();
    }

    Language language() {
        return exchange.language();
    }

    Options options() {
        return Options.defaults().withLanguage(language());
    }

    Attribution by() {
        return actor.because(optional("reason"));
    }

    @Nullable
    String optional(String parameter) {
        return parameters().one(parameter).orElse(null);
    }

    String required(String parameter) {
        return parameters()
                .one(parameter)
                .filter(value -> !value.isBlank())
                .orElseThrow(() -> new Refusal(400, "missing-parameter", parameter));
    }

    int limit() {
        String limit = parameters().one("limit").orElse(String.valueOf(USUAL_LIMIT));
        if (!limit.matches("[1-9][0-9]{0,4}") || Integer.parseInt(limit) > GREATEST_LIMIT) {
            throw new Refusal(400, "bad-parameter", "limit", Parameters.shown(limit), "1 … " + GREATEST_LIMIT);
        }
        return Integer.parseInt(limit);
    }

    /** For a result that fits in memory, within the limits of a query. */
    <T> T ask(Function<Service, T> question) {
        return api.queries()
                .compute(
                        api.timeout(),
                        stop -> question.apply(api.host().service().stoppedBy(stop)));
    }

    /** For an answer of any size, within the limits of a query. */
    void stream(String mediaType, IOBiConsumer<Service, Writer> answer) throws IOException {
        api.queries().answer(exchange, mediaType, ANSWER_MIB, api.timeout(), (spool, stop) -> {
            try (Writer out = spool.writer()) {
                answer.accept(api.host().service().stoppedBy(stop), out);
            }
        });
    }

    /** For work that has no time limit, and goes on if the client leaves. */
    void perform(IOConsumer<Service> work) {
        api.writes().run(() -> work.accept(api.host().service()));
    }

    void json(int status, Json.Members members) throws IOException {
        send(status, out -> Json.object(out, members));
    }

    void send(int status, IOConsumer<Writer> json) throws IOException {
        Spool.sendJson(exchange, status, json);
    }

    /** Names the next page, if there is one: this request with another value of one parameter. */
    void linkNext(String parameter, @Nullable String value) {
        if (value != null) {
            Map<String, String> next = new LinkedHashMap<>(parameters().firsts());
            next.put(parameter, value);
            String query = next.entrySet().stream()
                    .map(each ->
                            URLEncoder.encode(each.getKey(), UTF_8) + "=" + URLEncoder.encode(each.getValue(), UTF_8))
                    .collect(Collectors.joining("&"));
            String path = BasePath.of(api.host().base()) + exchange.path().substring(1);
            exchange.response().setHeader("Link", "<" + path + "?" + query + ">; rel=\"next\"");
        }
    }
}
