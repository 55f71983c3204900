package dev.stemma.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.zip.GZIPInputStream;

/** Reads a request's body, up to a limit. */
final class Body {
    private Body() {}

    static String text(Exchange exchange, int limitMiB) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        copy(exchange, limitMiB, bytes);
        String text = Parameters.utf8(bytes.toByteArray());
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    static long copy(Exchange exchange, int limitMiB, OutputStream out) throws IOException {
        long limit = (long) limitMiB << 20;
        if (exchange.request().getContentLengthLong() > limit) {
            throw new Refusal(413, "large-body", limitMiB);
        }
        InputStream in = open(exchange);
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int count = read(in, buffer); count >= 0; count = read(in, buffer)) {
            total += count;
            if (total > limit) {
                throw new Refusal(413, "large-body", limitMiB);
            }
            out.write(buffer, 0, count);
        }
        return total;
    }

    private static InputStream open(Exchange exchange) {
        String encoding = exchange.header("Content-Encoding").toLowerCase(Locale.ROOT);
        try {
            return switch (encoding) {
                case "", "identity" -> exchange.request().getInputStream();
                case "gzip" -> new GZIPInputStream(exchange.request().getInputStream());
                default -> throw new Refusal(415, "body-type", Parameters.shown(encoding));
            };
        } catch (IOException e) {
            throw new Refusal(400, "cut-body");
        }
    }

    // A failure to read is the client's; a failure to write is ours.
    private static int read(InputStream in, byte[] buffer) {
        try {
            return in.read(buffer);
        } catch (IOException e) {
            throw new Refusal(400, "cut-body");
        }
    }
}
