package dev.stemma.describe.content;

import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Digests all that is read through it, and remembers a failure, which a reader further on might swallow. */
final class DigestingInput extends InputStream {
    private final InputStream in;
    private final Digests digests;
    private final long limit;
    private final LongConsumer progress;
    private @Nullable IOException failure;
    private boolean ended;

    DigestingInput(InputStream in, Set<Algorithm> algorithms, long limit, LongConsumer progress) {
        this.in = in;
        this.digests = new Digests(algorithms);
        this.limit = limit;
        this.progress = progress;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (failure != null) {
            throw failure;
        }
        try {
            int count = ended ? -1 : in.read(bytes, offset, length);
            ended = count < 0;
            if (count > 0) {
                digests.update(bytes, offset, count);
                progress.accept(count);
            }
            if (isPastLimit()) {
                throw new IOException("more than " + limit + " bytes");
            }
            return count;
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    /** Reads what is left, and gives the failure that ended it early, if any. */
    @Nullable
    IOException finish(byte[] buffer) {
        try {
            while (!ended) {
                ended = read(buffer, 0, buffer.length) < 0;
            }
            return null;
        } catch (IOException e) {
            return e;
        }
    }

    boolean isPastLimit() {
        return digests.size() > limit;
    }

    Digests digests() {
        return digests;
    }
}
