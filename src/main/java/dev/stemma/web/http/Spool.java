package dev.stemma.web.http;

import dev.stemma.web.Server;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.apache.commons.io.function.IOConsumer;
import org.apache.jena.query.QueryCancelledException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * A body that is whole before it is used: a request's before any work starts, and an answer's before any of it is sent.
 * No work then waits for a client, and a failure half-way gets an error's status, where a stream would have left a
 * short table that looks whole. A large body waits on disk.
 */
public final class Spool implements AutoCloseable {
    public static final int UNLIMITED = Integer.MAX_VALUE;
    /** So much is not counted against the space, and a small body is never refused. */
    private static final int SMALL = 16 << 10;

    private static final int IN_MEMORY = 1 << 20;

    private final SpoolSpace space;
    private final long limit;
    private final Supplier<Refusal> tooLarge;
    private ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private OutputStream target = memory;
    private @Nullable Path file;
    private @Nullable Exception failure;
    private long size;
    private long memoryTaken;
    private long diskTaken;

    private Spool(SpoolSpace space, int limitMiB, Supplier<Refusal> tooLarge) {
        this.space = space;
        this.limit = (long) limitMiB << 20;
        this.tooLarge = tooLarge;
    }

    static Spool forAnswer(Exchange exchange, int limitMiB) {
        return new Spool(exchange.spaces().answers(), limitMiB, () -> new Refusal(422, "large-answer", limitMiB));
    }

    public static Spool forRequest(SpoolSpace space, int limitMiB) {
        return new Spool(space, limitMiB, () -> new Refusal(413, "large-body", limitMiB));
    }

    /** For the answer to a write, which must not be refused for the room that others' answers take. */
    public static void sendJson(Exchange exchange, int status, IOConsumer<Writer> json) throws IOException {
        Spool spool = forRequest(exchange.spaces().imports(), UNLIMITED);
        spool.fill(() -> {
            try (Writer out = spool.writer()) {
                json.accept(out);
            }
        });
        spool.send(exchange, status, "application/json");
    }

    public OutputStream stream() {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                append(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                append(bytes, offset, length);
            }
        };
    }

    public Writer writer() {
        return new BufferedWriter(new OutputStreamWriter(stream(), StandardCharsets.UTF_8));
    }

    /** Runs what writes to this, and closes this if it fails. */
    public void fill(Jobs.Work writing) throws IOException {
        try {
            writing.run();
        } catch (IOException | RuntimeException | Error e) {
            close();
            throw e;
        }
    }

    public synchronized long size() {
        return size;
    }

    private synchronized void append(byte[] bytes, int offset, int length) throws IOException {
        checkWhole();
        try {
            makeRoom(size + length);
            target.write(bytes, offset, length);
            size += length;
        } catch (IOException | RuntimeException e) {
            failure = e;
            throw e;
        }
    }

    // A library's writer may swallow a failure, and go on.
    private void checkWhole() throws IOException {
        if (failure instanceof RuntimeException refusal) {
            throw refusal;
        }
        if (failure != null) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    private void makeRoom(long wanted) throws IOException {
        if (wanted > limit) {
            throw tooLarge.get();
        }
        if (file == null) {
            long more = wanted - SMALL - memoryTaken;
            if (more <= 0) {
                return;
            }
            if (wanted <= IN_MEMORY && space.takeMemory(more)) {
                memoryTaken += more;
                return;
            }
        }
        moveToDisk(wanted);
    }

    // Streams, since an interrupt would close a channel.
    private Path moveToDisk(long wanted) throws IOException {
        space.takeDisk(wanted - diskTaken, diskTaken);
        diskTaken = wanted;
        if (file == null) {
            file = space.newFile();
            target = new BufferedOutputStream(new FileOutputStream(file.toFile()), SMALL);
            memory.writeTo(target);
            releaseMemory();
        }
        return file;
    }

    private void releaseMemory() {
        memory = new ByteArrayOutputStream(0);
        space.release(memoryTaken, 0);
        memoryTaken = 0;
    }

    /** All that was written. */
    public synchronized InputStream open() throws IOException {
        checkWhole();
        target.flush();
        return file == null ? new ByteArrayInputStream(memory.toByteArray()) : new FileInputStream(file.toFile());
    }

    /** All that was written, in a file that lasts until this is closed. */
    public synchronized Path asFile() throws IOException {
        checkWhole();
        Path whole = file == null ? moveToDisk(size) : file;
        target.flush();
        return whole;
    }

    /** Sends this as the answer, and closes it once it has been sent. */
    public void send(Exchange exchange, int status, String mediaType) throws IOException {
        InputStream bytes;
        try {
            bytes = open();
        } catch (IOException | RuntimeException | Error e) {
            close();
            throw e;
        }
        exchange.send(
                status,
                mediaType.contains(";") ? mediaType : mediaType + "; charset=utf-8",
                size,
                new FilterInputStream(bytes) {
                    @Override
                    public void close() throws IOException {
                        try {
                            super.close();
                        } finally {
                            Spool.this.close();
                        }
                    }
                });
    }

    /** A failure here spoils no answer, and so is only logged. Opening the store clears what is left. */
    @Override
    public synchronized void close() {
        // Work that is past its time may still write.
        failure = new QueryCancelledException();
        releaseMemory();
        space.release(0, diskTaken);
        diskTaken = 0;
        try {
            try {
                target.close();
            } finally {
                if (file != null) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(Server.class).warn("A temporary file could not be closed: {}", e.toString());
        }
        target = OutputStream.nullOutputStream();
    }
}
