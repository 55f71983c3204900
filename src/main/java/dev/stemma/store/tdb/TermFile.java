package dev.stemma.store.tdb;

import dev.stemma.files.Sync;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.jena.graph.Node;
import org.apache.thrift.TException;
import org.apache.thrift.protocol.TCompactProtocol;
import org.apache.thrift.protocol.TProtocol;
import org.apache.thrift.transport.TIOStreamTransport;
import org.jspecify.annotations.Nullable;

/** The file of terms of a database being packed. A term's identifier is its place in the file. */
final class TermFile extends OutputStream {
    private final Path folder;
    private final FileChannel file;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 20);
    private final TProtocol protocol;
    private long flushed;

    /** It starts as a copy of the earlier file, if there is one, so that identifiers stay. */
    TermFile(Path folder, @Nullable Path earlier) throws IOException {
        this.folder = folder;
        Path path = Tree.NODES.terms(folder);
        if (earlier != null) {
            Files.copy(earlier, path);
        }
        try {
            protocol = new TCompactProtocol(new TIOStreamTransport(this));
        } catch (TException e) {
            throw new IOException(e);
        }
        file = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        flushed = file.size();
    }

    long length() {
        return flushed + buffer.position();
    }

    long add(Node term) throws IOException {
        long place = length();
        try {
            TermTable.encode(term, protocol);
        } catch (TException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
        return place;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (length > buffer.remaining()) {
            flush();
        }
        if (length > buffer.remaining()) {
            drain(ByteBuffer.wrap(bytes, offset, length));
        } else {
            buffer.put(bytes, offset, length);
        }
    }

    @Override
    public void flush() throws IOException {
        drain(buffer.flip());
        buffer.clear();
    }

    private void drain(ByteBuffer bytes) throws IOException {
        flushed += bytes.remaining();
        Sync.writeAll(file, bytes);
    }

    void finish() throws IOException {
        flush();
        file.force(true);
        Sync.writeLongs(Tree.NODES.termsState(folder), flushed, 0);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
