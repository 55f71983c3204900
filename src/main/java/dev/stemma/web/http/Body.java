package dev.stemma.web.http;

import dev.stemma.files.GzipInput;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.zip.ZipException;

/** Reads a request's body, up to a limit. */
public final class Body {
    /** The rest of a route's work. The body is closed when it returns. */
    public interface Receiver {
        void accept(Spool body) throws IOException;
    }

    private Body() {}

    /** Returns at once. The receiver is called when the whole body is there, and until then nothing is held for it. */
    public static void receive(Exchange exchange, SpoolSpace space, int limitMiB, Receiver receiver) {
        boolean gzip = check(exchange, limitMiB);
        exchange.receive(Spool.forRequest(space, limitMiB), sent -> {
            if (!gzip) {
                receiver.accept(sent);
                return;
            }
            try (Spool plain = Spool.forRequest(space, limitMiB)) {
                try (InputStream packed = sent.open();
                        InputStream in = new GzipInput(packed)) {
                    in.transferTo(plain.stream());
                } catch (ZipException | EOFException e) {
                    throw new Refusal(400, "cut-body");
                }
                sent.close();
                receiver.accept(plain);
            }
        });
    }

    public static String text(Spool body) throws IOException {
        try (InputStream in = body.open()) {
            return text(in.readAllBytes());
        }
    }

    /** Waits for the body on this thread, so it is only for a client that has shown the key of this run. */
    public static String text(Exchange exchange, int limitMiB) {
        boolean gzip = check(exchange, limitMiB);
        byte[] bytes;
        try {
            InputStream in = exchange.request().getInputStream();
            bytes = (gzip ? new GzipInput(in) : in).readNBytes((limitMiB << 20) + 1);
        } catch (IOException e) {
            // Only the connection is read here, and no file.
            throw new Refusal(400, "cut-body");
        }
        if (bytes.length > limitMiB << 20) {
            throw new Refusal(413, "large-body", limitMiB);
        }
        return text(bytes);
    }

    private static String text(byte[] bytes) {
        String text = Parameters.utf8(bytes);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Refuses what the headers alone rule out. True if the body is gzipped. */
    private static boolean check(Exchange exchange, int limitMiB) {
        if (exchange.request().getContentLengthLong() > (long) limitMiB << 20) {
            throw new Refusal(413, "large-body", limitMiB);
        }
        String encoding = exchange.header("Content-Encoding").toLowerCase(Locale.ROOT);
        return switch (encoding) {
            case "", "identity" -> false;
            case "gzip" -> true;
            default -> throw new Refusal(415, "body-type", Parameters.shown(encoding));
        };
    }
}
