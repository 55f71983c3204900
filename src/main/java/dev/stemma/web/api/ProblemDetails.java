package dev.stemma.web.api;

import com.google.gson.stream.JsonWriter;
import dev.stemma.render.Json;
import dev.stemma.web.http.Exchange;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.eclipse.jetty.http.HttpStatus;

/** A failure as RFC 9457 has it. Its type is the default one, since the status tells the kind. */
public record ProblemDetails(int status, String detail) {
    public static void send(Exchange exchange, Throwable failure) throws IOException {
        send(exchange, failure, json -> {});
    }

    /** With further members, which the RFC calls extensions. */
    static void send(Exchange exchange, Throwable failure, Json.Members more) throws IOException {
        exchange.fail(failure, (status, language, reason) -> {
            StringWriter out = new StringWriter();
            Json.object(out, json -> {
                new ProblemDetails(status, reason).write(json);
                more.write(json);
            });
            exchange.send(status, "application/problem+json", out.toString().getBytes(StandardCharsets.UTF_8));
        });
    }

    void write(JsonWriter json) throws IOException {
        json.name("type").value("about:blank");
        json.name("title").value(HttpStatus.getMessage(status));
        json.name("status").value(status);
        json.name("detail").value(detail);
    }
}
