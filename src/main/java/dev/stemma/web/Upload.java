package dev.stemma.web;

import dev.stemma.read.Input;
import dev.stemma.store.StoreFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;

/** A document that was sent as a request's body. It waits in the store's folder, since it may hold secrets. */
record Upload(Input input) implements AutoCloseable {
    static Upload receive(Exchange exchange, StoreFolder folder, int limitMiB) throws IOException {
        if (exchange.bodyType().startsWith("multipart/")) {
            throw new Refusal(415, "body-type", Parameters.shown(exchange.bodyType()));
        }
        Optional<String> name = exchange.parameters().line("name");
        Path file = Files.createTempFile(folder.temporary(), "upload", "");
        MessageDigest digest = DigestUtils.getSha256Digest();
        try (OutputStream out = new DigestOutputStream(Files.newOutputStream(file), digest)) {
            if (Body.copy(exchange, limitMiB, out) == 0) {
                throw new Refusal(400, "no-body");
            }
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(file);
            throw e;
        }
        // One name for all would make unrelated uploads versions of one file.
        String fallback = "upload-" + HexFormat.of().formatHex(digest.digest(), 0, 6) + ".xml";
        return new Upload(Input.upload(file, name.orElse(fallback)));
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(input.path());
    }
}
