package dev.stemma.client;

import dev.stemma.api.Progress;
import dev.stemma.api.StemmaException;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;

/** The client's end of a reply. It ends only where the server said so; anything else is a {@link StemmaException}. */
final class ReplyReader extends InputStream {
    private final HttpURLConnection connection;
    private final DataInputStream in;
    private final String server;
    private final Progress progress;
    private byte[] data = new byte[0];
    private int position;
    private boolean ended;

    ReplyReader(HttpURLConnection connection, String server, Progress progress) throws IOException {
        this.connection = connection;
        this.in = new DataInputStream(new BufferedInputStream(connection.getInputStream()));
        this.server = server;
        this.progress = progress;
    }

    @Override
    public int read() {
        return hasData() ? data[position++] & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        if (length == 0) {
            return 0;
        }
        if (!hasData()) {
            return -1;
        }
        int count = Math.min(length, data.length - position);
        System.arraycopy(data, position, into, offset, count);
        position += count;
        return count;
    }

    /** One line of ASCII, with no wait for what follows it. */
    String line() {
        StringBuilder line = new StringBuilder();
        for (int next = read(); next >= 0 && next != '\n'; next = read()) {
            line.append((char) next);
        }
        return line.toString();
    }

    private boolean hasData() {
        try {
            while (position == data.length && !ended) {
                Frame frame = Frame.of(in.readUnsignedByte());
                byte[] bytes = new byte[in.readInt()];
                in.readFully(bytes);
                take(frame, bytes);
            }
            return position < data.length;
        } catch (IOException e) {
            throw ClientFailures.of(e, "lost", server);
        }
    }

    private void take(Frame frame, byte[] bytes) {
        switch (frame) {
            case DATA -> {
                data = bytes;
                position = 0;
            }
            case PROGRESS -> {
                Wire.Step step = Wire.JSON.fromJson(new String(bytes, StandardCharsets.UTF_8), Wire.Step.class);
                progress.update(step.stage(), step.done(), step.total());
            }
            case PULSE -> {}
            case ERROR -> throw ClientFailures.told(new String(bytes, StandardCharsets.UTF_8));
            case END -> ended = true;
        }
    }

    @Override
    public void close() {
        connection.disconnect();
    }
}
