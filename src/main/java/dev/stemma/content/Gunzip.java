package dev.stemma.content;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** Unpacks all members of a gzip stream, and gives up every byte before a fault, which the library would drop. */
final class Gunzip extends FilterInputStream {
    private final GzipCompressorInputStream gzip;
    private @Nullable IOException failure;

    private Gunzip(GzipCompressorInputStream gzip) {
        super(gzip);
        this.gzip = gzip;
    }

    static InputStream of(InputStream packed) throws IOException {
        return new Gunzip(GzipCompressorInputStream.builder()
                .setInputStream(new BufferedInputStream(packed, 1 << 16))
                .setDecompressConcatenated(true)
                .get());
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (failure != null) {
            throw failure;
        }
        long before = gzip.getBytesRead();
        try {
            return gzip.read(bytes, offset, length);
        } catch (IOException e) {
            failure = e;
            if (gzip.getBytesRead() == before) {
                throw e;
            }
            return (int) (gzip.getBytesRead() - before);
        }
    }
}
