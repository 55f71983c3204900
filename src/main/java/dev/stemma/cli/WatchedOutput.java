package dev.stemma.cli;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Remembers a failed write, whatever the code above it makes of the exception. */
final class WatchedOutput extends OutputStream {
    private final OutputStream out;
    private @Nullable IOException failure;

    /** The stream must not buffer: it is never flushed. */
    WatchedOutput(OutputStream out) {
        this.out = out;
    }

    @Nullable
    IOException failure() {
        return failure;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }
}
