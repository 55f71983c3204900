package dev.stemma.web.http;

import dev.stemma.files.Input;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;

/** A document that is sent as a request's body. */
public final class Upload {
    /** The rest of a route's work. The document's file is deleted when it returns. */
    public interface Receiver {
        void accept(Input document) throws IOException;
    }

    private Upload() {}

    /** Returns at once, as {@link Body#receive} does. */
    public static void receive(Exchange exchange, SpoolSpace space, int limitMiB, Receiver receiver) {
        if (exchange.bodyType().startsWith("multipart/")) {
            throw new Refusal(415, "body-type", Parameters.shown(exchange.bodyType()));
        }
        Optional<String> name = exchange.parameters().line("name");
        Body.receive(exchange, space, limitMiB, body -> {
            if (body.size() == 0) {
                throw new Refusal(400, "no-body");
            }
            receiver.accept(Input.upload(body.asFile(), name.isPresent() ? name.get() : nameOf(body)));
        });
    }

    // One name for all would make unrelated uploads versions of one file.
    private static String nameOf(Spool body) throws IOException {
        try (InputStream in = body.open()) {
            return "upload-" + DigestUtils.sha256Hex(in).substring(0, 12) + ".xml";
        }
    }
}
