package dev.stemma.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A growing list of tuples of texts. All but the first few are held compressed, so that a fact about each of a million
 * entities takes tens of bytes and not hundreds. Reading is quickest in order.
 */
public final class PackedTexts {
    /** The texts of one tuple. */
    public record Tuple(List<@Nullable String> texts) {
        public String text(int index) {
            return Objects.requireNonNull(texts.get(index));
        }

        public @Nullable String optional(int index) {
            return texts.get(index);
        }

        int number(int index) {
            return Integer.parseInt(text(index));
        }
    }

    private static final int PLAIN = 4096;
    private static final int BLOCK = 64;
    private static final int BLOCKS_CACHED = 16;

    private final List<Tuple> first = new ArrayList<>(0);
    private final List<byte[]> blocks = new ArrayList<>(0);
    private final List<Tuple> last = new ArrayList<>(0);
    private final Map<Integer, List<Tuple>> cache = new LinkedHashMap<>();

    /** Returns the tuple's index. */
    public synchronized int add(@Nullable String... texts) {
        (first.size() < PLAIN ? first : last).add(new Tuple(Arrays.<@Nullable String>asList(texts)));
        if (last.size() == BLOCK) {
            blocks.add(deflate(encode(last)));
            last.clear();
        }
        return size() - 1;
    }

    public synchronized int size() {
        return first.size() + blocks.size() * BLOCK + last.size();
    }

    public Stream<Tuple> stream() {
        return IntStream.range(0, size()).mapToObj(this::get);
    }

    public synchronized Tuple get(int index) {
        if (index < PLAIN) {
            return first.get(index);
        }
        int block = (index - PLAIN) / BLOCK;
        if (cache.size() > BLOCKS_CACHED) {
            cache.remove(cache.keySet().iterator().next());
        }
        return (block == blocks.size() ? last : cache.computeIfAbsent(block, absent -> decode(blocks.get(block))))
                .get((index - PLAIN) % BLOCK);
    }

    private static byte[] encode(List<Tuple> tuples) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 14);
        ByteBuffer number = ByteBuffer.allocate(Integer.BYTES);
        for (Tuple tuple : tuples) {
            out.writeBytes(number.putInt(0, tuple.texts().size()).array());
            for (String text : tuple.texts()) {
                byte[] bytes = text == null ? new byte[0] : text.getBytes(UTF_8);
                out.writeBytes(
                        number.putInt(0, text == null ? -1 : bytes.length).array());
                out.writeBytes(bytes);
            }
        }
        return out.toByteArray();
    }

    private static byte[] deflate(byte[] bytes) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            deflater.setInput(bytes);
            deflater.finish();
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            for (byte[] part = new byte[1 << 13]; !deflater.finished(); ) {
                out.write(part, 0, deflater.deflate(part));
            }
            return out.toByteArray();
        } finally {
            deflater.end();
        }
    }

    private static List<Tuple> decode(byte[] block) {
        try (InputStream packed = new InflaterInputStream(new ByteArrayInputStream(block))) {
            ByteBuffer in = ByteBuffer.wrap(packed.readAllBytes());
            List<Tuple> tuples = new ArrayList<>(BLOCK);
            while (in.hasRemaining()) {
                List<@Nullable String> texts = new ArrayList<>();
                for (int left = in.getInt(); left > 0; left--) {
                    int length = in.getInt();
                    texts.add(length < 0 ? null : new String(in.array(), in.position(), length, UTF_8));
                    in.position(in.position() + Math.max(0, length));
                }
                tuples.add(new Tuple(texts));
            }
            return tuples;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
