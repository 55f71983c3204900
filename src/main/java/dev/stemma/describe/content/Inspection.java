package dev.stemma.describe.content;

import dev.stemma.api.Phrase;
import dev.stemma.files.FileEntry;
import dev.stemma.files.GzipInput;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What one reading of a file shows.
 *
 * @param layers by composition level, so the last is the file as stored
 * @param trouble why a gzip layer could not be taken off; that layer is then the base
 * @param inside what the reader made of the innermost content, as far as it could be unpacked
 */
public record Inspection<T>(
        List<Layer> layers,
        Instant time,
        @Nullable Phrase trouble,
        @Nullable T inside) {
    public static final List<Algorithm> RECORDED = List.of(Algorithm.SHA_256, Algorithm.MD5);

    private static final int MOST_LAYERS = 4;
    // One layer of gzip expands 1,032 times at most, so only gzip within gzip can pass this.
    private static final long EXPANSION = 1100;
    private static final long FREE_BYTES = 1 << 20;
    private static final ThreadLocal<byte[]> BUFFER = ThreadLocal.withInitial(() -> new byte[1 << 18]);

    /** The format is a media type, or {@link Formats#UNKNOWN}. */
    public record Layer(String format, long size, Map<Algorithm, String> digests) {
        public String digest(Algorithm algorithm) {
            return Objects.requireNonNull(digests.get(algorithm));
        }
    }

    /** Looks into the innermost content. It may stop early, and should catch the failure of a stream that is cut. */
    @FunctionalInterface
    public interface Reader<T> {
        @Nullable
        T read(InputStream content, String format) throws IOException;
    }

    public Layer stored() {
        return layers.get(layers.size() - 1);
    }

    /** The stored bytes also get the {@code further} digests. The listener is told how many bytes each read gave. */
    public static <T> Inspection<T> of(FileEntry file, Set<Algorithm> further, Reader<T> reader, LongConsumer progress)
            throws IOException {
        Set<Algorithm> algorithms = EnumSet.copyOf(RECORDED);
        algorithms.addAll(further);
        try (InputStream in = file.open()) {
            DigestingInput stored = new DigestingInput(in, algorithms, Long.MAX_VALUE, progress);
            Inspection<T> inspection = unpack(stored, 1, FREE_BYTES + file.size() * EXPANSION, reader);
            IOException failure = stored.finish(BUFFER.get());
            if (failure != null) {
                throw failure;
            }
            return inspection;
        }
    }

    /** The same for a file on disk, which must not change meanwhile. */
    public static <T> Inspection<T> of(Path file, Set<Algorithm> further, Reader<T> reader, LongConsumer progress)
            throws IOException {
        BasicFileAttributes before = Files.readAttributes(file, BasicFileAttributes.class);
        Inspection<T> inspection = of(FileEntry.at(file, LinkOption.NOFOLLOW_LINKS), further, reader, progress);
        if (inspection.stored().size() != before.size()
                || !Files.getLastModifiedTime(file).equals(before.lastModifiedTime())) {
            throw new Changing();
        }
        return inspection;
    }

    /** The file was written to while it was read, so its digests may be of no state that it ever had. */
    public static final class Changing extends IOException {}

    /** If reading failed, the last layer has the digests of only a part. The caller checks for that. */
    private static <T> Inspection<T> unpack(DigestingInput input, int depth, long limit, Reader<T> reader)
            throws IOException {
        byte[] head = head(input);
        String format = Formats.of(head);
        InputStream content = new SequenceInputStream(new ByteArrayInputStream(head), input);
        List<Layer> layers = new ArrayList<>();
        Phrase trouble = null;
        T inside = null;
        if (!format.equals(Formats.GZIP)) {
            inside = look(reader, content, format, input);
        } else if (depth == MOST_LAYERS) {
            trouble = Listing.MESSAGES.phrase("layers", MOST_LAYERS - 1);
        } else {
            try (InputStream unpacked = new GzipInput(content)) {
                DigestingInput next = new DigestingInput(unpacked, EnumSet.copyOf(RECORDED), limit, bytes -> {});
                Inspection<T> within = unpack(next, depth + 1, limit, reader);
                IOException failure = next.finish(BUFFER.get());
                inside = within.inside;
                if (failure == null) {
                    layers.addAll(within.layers);
                    trouble = within.trouble;
                } else {
                    trouble = next.isPastLimit()
                            ? Listing.MESSAGES.phrase("expands", EXPANSION)
                            : broken(failure, next.digests().size());
                }
            }
        }
        input.finish(BUFFER.get());
        layers.add(new Layer(format, input.digests().size(), input.digests().hex()));
        return new Inspection<>(layers, Instant.now(), trouble, inside);
    }

    /** If the stream fails early, the format is told from the bytes before the fault. */
    private static byte[] head(DigestingInput input) {
        byte[] buffer = BUFFER.get();
        int length = 0;
        try {
            for (int count = 0; count >= 0 && length < Formats.HEAD; length += Math.max(count, 0)) {
                count = input.read(buffer, length, Formats.HEAD - length);
            }
        } catch (IOException reportedByFinish) {
            return Arrays.copyOf(buffer, length);
        }
        return Arrays.copyOf(buffer, length);
    }

    private static <T> @Nullable T look(Reader<T> reader, InputStream content, String format, DigestingInput input)
            throws IOException {
        try {
            return reader.read(content, format);
        } catch (IOException e) {
            if (input.finish(BUFFER.get()) == null) {
                throw e;
            }
            return null;
        }
    }

    private static Phrase broken(IOException cause, long unpacked) {
        return cause instanceof EOFException || cause.getCause() instanceof EOFException
                ? Listing.MESSAGES.phrase("gzip-cut", unpacked)
                : Listing.MESSAGES.phrase("gzip-broken", unpacked, String.valueOf(cause.getMessage()));
    }
}
