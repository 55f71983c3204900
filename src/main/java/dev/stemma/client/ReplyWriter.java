package dev.stemma.client;

import dev.stemma.api.Progress;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The server's end of a reply. Bytes written to it are the answer. */
public final class ReplyWriter extends OutputStream implements Progress {
    private static final long PROGRESS_NANOS = 50_000_000;

    private final DataOutputStream out;
    private final AtomicBoolean stop;
    private @Nullable Stage stage;
    private long lastProgress;
    private boolean gone;

    /** Sets {@code stop} when the client is found to have gone. */
    public ReplyWriter(OutputStream out, AtomicBoolean stop) {
        this.out = new DataOutputStream(out);
        this.stop = stop;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            send(Frame.DATA, bytes, offset, length);
        } catch (IOException e) {
            gone = true;
            throw e;
        }
    }

    @Override
    public synchronized void update(Stage now, long done, long total) {
        if (now != stage || done == total || System.nanoTime() - lastProgress > PROGRESS_NANOS) {
            stage = now;
            lastProgress = System.nanoTime();
            tell(Frame.PROGRESS, Wire.JSON.toJson(new Wire.Step(now, done, total)));
        }
    }

    /** True once the client has hung up, which is no failure of the server's. */
    public synchronized boolean isGone() {
        return gone;
    }

    public void pulse() {
        tell(Frame.PULSE, "");
    }

    /** The kind, such as {@code not-found}, lets the client throw what the server did. */
    public void fail(String kind, String message) {
        tell(Frame.ERROR, kind + " " + message);
    }

    public void end() {
        tell(Frame.END, "");
    }

    // Never throws: an import goes on to its end, whether or not anyone still listens.
    private synchronized void tell(Frame frame, String text) {
        if (gone) {
            return;
        }
        try {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            send(frame, bytes, 0, bytes.length);
            out.flush();
        } catch (IOException e) {
            gone = true;
            stop.set(true);
        }
    }

    private void send(Frame frame, byte[] bytes, int offset, int length) throws IOException {
        out.writeByte(frame.code());
        out.writeInt(length);
        out.write(bytes, offset, length);
    }
}
