package dev.stemma.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** The texts that a workbook's cells refer to by number. Past a few MiB, they wait in a temporary file. */
final class SharedStrings implements Closeable {
    private static final int BYTES_IN_MEMORY = 16 << 20;
    private static final int STRING_OVERHEAD = 48;
    private static final int MOST = 1 << 25;
    private static final int BLOCK = 1 << 13;

    private final List<String> first = new ArrayList<>();
    private final ByteArrayOutputStream unwritten = new ByteArrayOutputStream();
    private long held;
    private @Nullable FileChannel file;

    /** Where each text in the file starts, and the last one ends. They are unsigned: a part has at most 4 GiB. */
    private int[] offsets = new int[1];

    private int spilled;
    private ByteBuffer block = ByteBuffer.allocate(0);
    private long blockStart;

    void add(String text) throws IOException {
        if (held < BYTES_IN_MEMORY) {
            held += STRING_OVERHEAD + text.length();
            first.add(text);
            return;
        }
        byte[] bytes = text.getBytes(UTF_8);
        if (spilled == MOST || offset(spilled) + bytes.length >= Tables.BYTES) {
            throw Tables.pastLimit(Tables.BYTES);
        }
        if (spilled + 1 == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * offsets.length);
        }
        offsets[spilled + 1] = offsets[spilled] + bytes.length;
        spilled++;
        unwritten.writeBytes(bytes);
        if (unwritten.size() > 8 * BLOCK) {
            flush();
        }
    }

    private long offset(int index) {
        return Integer.toUnsignedLong(offsets[index]);
    }

    private FileChannel flush() throws IOException {
        FileChannel channel = file != null
                ? file
                : FileChannel.open(
                        Files.createTempFile("stemma-", ".strings"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
        file = channel;
        for (ByteBuffer bytes = ByteBuffer.wrap(unwritten.toByteArray()); bytes.hasRemaining(); ) {
            channel.write(bytes);
        }
        unwritten.reset();
        return channel;
    }

    String get(int index) throws IOException, XMLStreamException {
        if (index < 0 || index >= first.size() + spilled) {
            throw new XMLStreamException("There is no shared string " + index);
        }
        if (index < first.size()) {
            return first.get(index);
        }
        long start = offset(index - first.size());
        int length = (int) (offset(index - first.size() + 1) - start);
        // Texts are mostly numbered in the order of their cells, so the next is in the same block.
        if (start < blockStart || start + length > blockStart + block.position()) {
            FileChannel channel = flush();
            block = ByteBuffer.allocate(Math.max(BLOCK, length));
            blockStart = start;
            while (block.position() < length) {
                if (channel.read(block, start + block.position()) < 0) {
                    throw new EOFException("The temporary file of shared strings is cut short");
                }
            }
        }
        return new String(block.array(), (int) (start - blockStart), length, UTF_8);
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
