package dev.stemma.store.tdb;

import dev.stemma.files.DamagedFile;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.jena.dboe.index.Index;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.thrift.ThriftConvert;
import org.apache.jena.riot.thrift.wire.RDF_Term;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.NodeIdFactory;
import org.apache.jena.tdb2.store.nodetable.NodeTableTRDF;
import org.apache.thrift.TConfiguration;
import org.apache.thrift.TException;
import org.apache.thrift.protocol.TCompactProtocol;
import org.apache.thrift.protocol.TProtocol;
import org.apache.thrift.transport.TIOStreamTransport;
import org.jspecify.annotations.Nullable;

/** TDB2's node table. Each term has a codec of its own, so one that fails half-way leaves nothing behind. */
final class TermTable extends NodeTableTRDF {
    private static final int USUAL_BYTES = 256;

    /** Jena shows a term that it cannot read as an unbound variable. The transaction asks here before it ends. */
    private static final ThreadLocal<@Nullable StorageFault> FAULT = new ThreadLocal<>();

    private final NodeFile file;

    TermTable(Index hashes, NodeFile file) {
        super(hashes, file);
        this.file = file;
    }

    /** The first term that this thread failed to read since it last asked. */
    static @Nullable StorageFault takeFault() {
        StorageFault fault = FAULT.get();
        FAULT.remove();
        return fault;
    }

    /** As text: written as a value, an integer past 64 bits would come back as another. */
    static void encode(Node term, TProtocol protocol) throws TException {
        ThriftConvert.convert(term, false).write(protocol);
    }

    @Override
    protected NodeId writeNodeToTable(Node term) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(USUAL_BYTES);
        try {
            encode(term, new TCompactProtocol(new TIOStreamTransport(bytes)));
        } catch (TException e) {
            throw new IllegalStateException("Cannot encode " + term, e);
        }
        return NodeIdFactory.createPtr(file.write(bytes.toByteArray()));
    }

    @Override
    protected Node readNodeFromTable(NodeId id) {
        long position = id.getPtrLocation();
        try {
            // A damaged length must not ask for more memory than the file has bytes.
            TConfiguration limits = new TConfiguration();
            limits.setMaxMessageSize((int) Math.min(Integer.MAX_VALUE, file.length() - position));
            RDF_Term term = new RDF_Term();
            term.read(new TCompactProtocol(
                    new TIOStreamTransport(limits, new BufferedInputStream(from(position), USUAL_BYTES))));
            return ThriftConvert.convert(term);
        } catch (TException | RuntimeException e) {
            StorageFault found = ExceptionUtils.throwableOfType(e, StorageFault.class);
            StorageFault fault = found != null ? found : new StorageFault(new DamagedFile(file.path(), e));
            FAULT.set(fault);
            throw fault;
        }
    }

    private InputStream from(long start) {
        return new InputStream() {
            private long position = start;

            @Override
            public int read() {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                int count = file.read(position, into, offset, length);
                position += Math.max(0, count);
                return count;
            }
        };
    }
}
