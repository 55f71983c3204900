package dev.stemma.client;

import com.google.gson.JsonParseException;
import dev.stemma.store.StoreFolder;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * The note that a running server leaves in its store's folder.
 *
 * @param key opens the private routes until this server stops. They read any file that the server can, so the
 *     store's token, which is handed to other systems, does not open them.
 */
public record ServerFile(String url, String key, long pid) {
    private static final SecureRandom RANDOM = new SecureRandom();

    public static String randomKey() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** Shows that a server knows the key and holds this very folder, not one that it was copied from. */
    public static String proof(String key, StoreFolder folder, String challenge) throws IOException {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key.getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
            String claim = folder.root().toRealPath().toUri() + " " + challenge;
            return HexFormat.of().formatHex(mac.doFinal(claim.getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    static Optional<ServerFile> read(StoreFolder folder) {
        try {
            return Optional.ofNullable(Wire.JSON.fromJson(Files.readString(folder.serverFile()), ServerFile.class))
                    .filter(file -> Objects.nonNull(file.url) && Objects.nonNull(file.key) && !file.key.isEmpty());
        } catch (NoSuchFileException | CharacterCodingException | JsonParseException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw ClientFailures.of(e, "file", folder.serverFile(), e);
        }
    }

    /** A read-only store gets none: other commands can open it beside the server. */
    public void write(StoreFolder folder) {
        if (folder.isReadOnly()) {
            return;
        }
        try {
            // A temporary file is born readable by its owner alone.
            Path draft = Files.createTempFile(folder.root(), "server", ".tmp");
            Files.writeString(draft, Wire.JSON.toJson(this) + "\n");
            Files.move(draft, folder.serverFile(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw ClientFailures.of(e, "file", folder.serverFile(), e);
        }
    }

    public static void remove(StoreFolder folder) {
        try {
            if (!folder.isReadOnly()) {
                Files.deleteIfExists(folder.serverFile());
            }
        } catch (IOException e) {
            throw ClientFailures.of(e, "file", folder.serverFile(), e);
        }
    }
}
