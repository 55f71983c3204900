package dev.stemma.read;

import dev.stemma.files.FileEntry;
import dev.stemma.read.rdf.RdfReader;
import dev.stemma.text.Sha256;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A document's bytes, which can be read more than once. A small document is held in memory. */
public final class Source implements FileEntry {
    public static final int SMALL = 4 << 20;

    private final FileEntry file;
    private final String sha256;
    private final long size;
    private final byte @Nullable [] bytes;

    /** RDF is parsed only once. Later passes reuse this result. */
    public @Nullable RdfReader parsed;

    private Source(FileEntry file, String sha256, long size, byte @Nullable [] bytes) {
        this.file = file;
        this.sha256 = sha256;
        this.size = size;
        this.bytes = bytes;
    }

    public static Source of(Path path) throws IOException {
        return of(FileEntry.at(path));
    }

    public static Source of(FileEntry file) throws IOException {
        long size = file.size();
        if (size > Limits.DOCUMENT_BYTES) {
            throw new Unreadable(0, "size", null, Limits.DOCUMENT_BYTES >> 30);
        }
        if (size <= SMALL) {
            // A pipe has no size, and can be read only once.
            byte[] bytes;
            try (InputStream in = file.open()) {
                bytes = in.readNBytes(Limits.PIPED_BYTES + 1);
            }
            if (bytes.length > Limits.PIPED_BYTES) {
                throw new Unreadable(0, "pipe", null, Limits.PIPED_BYTES >> 20);
            }
            return new Source(file, Sha256.of(bytes), bytes.length, bytes);
        }
        return new Source(file, copy(file, OutputStream.nullOutputStream()), size, null);
    }

    private static String copy(FileEntry file, OutputStream out) throws IOException {
        MessageDigest digest = Sha256.digest();
        try (InputStream in = new DigestInputStream(new BufferedInputStream(file.open(), 1 << 16), digest)) {
            in.transferTo(out);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Writes the very bytes that the digest is of, or fails. */
    public void copyTo(OutputStream out) throws IOException {
        if (bytes != null) {
            out.write(bytes);
        } else if (!copy(file, out).equals(sha256)) {
            throw new Unreadable(0, "changed", null);
        }
    }

    /** The same bytes, read from a copy. */
    public Source at(Path copy) {
        Source same = new Source(FileEntry.at(copy), sha256, size, bytes);
        same.parsed = parsed;
        return same;
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public InputStream open() throws IOException {
        return bytes != null ? new ByteArrayInputStream(bytes) : file.open();
    }

    public String sha256() {
        return sha256;
    }

    @Override
    public long size() {
        return size;
    }
}
