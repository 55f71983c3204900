package dev.stemma.web;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * An answer that is finished before any of it is sent. A failure half-way then gets an error's status, where a stream
 * would have left a short table that looks whole. A large answer waits on disk.
 */
final class Spool implements AutoCloseable {
    static final int UNLIMITED = Integer.MAX_VALUE;
    private static final int IN_MEMORY = 1 << 20;

    private final Path folder;
    private final int limitMiB;
    private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private OutputStream target = memory;
    private @Nullable FileChannel file;
    private long size;

    Spool(Path folder, int limitMiB) {
        this.folder = folder;
        this.limitMiB = limitMiB;
    }

    OutputStream stream() {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                room(1).write(value);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                room(length).write(bytes, offset, length);
            }
        };
    }

    Writer writer() {
        return new BufferedWriter(new OutputStreamWriter(stream(), StandardCharsets.UTF_8));
    }

    private OutputStream room(int length) throws IOException {
        size += length;
        if (size > (long) limitMiB << 20) {
            throw new Refusal(422, "large-answer", limitMiB);
        }
        if (file == null && size > IN_MEMORY) {
            file = FileChannel.open(
                    Files.createTempFile(folder, "answer", ""),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            target = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
            memory.writeTo(target);
        }
        return target;
    }

    void send(Exchange exchange, int status, String mediaType) throws IOException {
        target.flush();
        exchange.send(
                status,
                mediaType.contains(";") ? mediaType : mediaType + "; charset=utf-8",
                size,
                file == null
                        ? new ByteArrayInputStream(memory.toByteArray())
                        : Channels.newInputStream(file.position(0)));
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
