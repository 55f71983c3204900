package dev.stemma.web;

import dev.stemma.api.Language;
import dev.stemma.client.ReplyWriter;
import dev.stemma.client.Wire;
import dev.stemma.service.CommandPort;
import dev.stemma.service.FailureKind;
import dev.stemma.web.http.Body;
import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Jobs;
import dev.stemma.web.http.Refusal;
import dev.stemma.web.http.Route;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;

/** {@code /$/store/}: the private routes through which other commands reach the store that this server holds. */
record StoreRoute(CommandPort port, Jobs jobs) implements Route {
    static final String PATH = "/$/store/";
    private static final int REQUEST_MIB = 256;
    private static final Duration PULSE = Duration.ofMillis(250);

    @Override
    public void answer(Exchange exchange) throws IOException {
        if (exchange.path().equals(Wire.HELLO)) {
            String challenge = exchange.parameters().line("challenge").orElse("");
            exchange.response().setHeader(Wire.PROOF_HEADER, port.proof(challenge));
            exchange.response().setStatus(204);
            return;
        }
        exchange.requireRunKey(port.key());
        exchange.allowMethods("POST");
        String operation = CommandPort.NAMES.stream()
                .filter(name -> exchange.path().equals(Wire.ROUTES + name))
                .findFirst()
                .orElseThrow(() -> new Refusal(404, "no-route"));
        String argument = Body.text(exchange, REQUEST_MIB);
        Language language = exchange.language();
        // The client may stop reading for as long as it likes, as in "stemma query | less".
        ServletContextRequest.getServletContextRequest(exchange.request())
                .getConnectionMetaData()
                .getConnection()
                .getEndPoint()
                .setIdleTimeout(0);
        exchange.response().setContentType("application/octet-stream");
        AtomicBoolean stop = new AtomicBoolean();
        ReplyWriter reply = new ReplyWriter(exchange.response().getOutputStream(), stop);
        CompletableFuture<Boolean> job = jobs.start(stop, () -> {
            try {
                port.perform(operation, argument, reply, stop);
                reply.end();
            } catch (IOException | RuntimeException | Error e) {
                reply.fail(
                        FailureKind.of(e).key(),
                        (reply.isGone() ? new Refusal(503, "stopping") : Refusal.of(e, true))
                                .reason()
                                .in(language));
            }
        });
        while (!Jobs.await(job, PULSE)) {
            reply.pulse();
        }
    }
}
