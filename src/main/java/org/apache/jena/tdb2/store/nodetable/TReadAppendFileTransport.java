package org.apache.jena.tdb2.store.nodetable;

import org.apache.jena.dboe.base.file.BinaryDataFile;
import org.apache.thrift.TConfiguration;
import org.apache.thrift.transport.TTransport;
import org.jspecify.annotations.NullMarked;

/**
 * Takes the place of Jena 5.6.0's class of this name, which throws when Thrift 0.24 or later asks for its settings.
 * Stemma's own stores do not use it; it keeps plain TDB2 working for programs that take Jena from Stemma's jar.
 */
@NullMarked
public class TReadAppendFileTransport extends TTransport {
    private final TConfiguration settings = new TConfiguration();
    private final BinaryDataFile terms;
    private long next;

    public TReadAppendFileTransport(BinaryDataFile terms) {
        this.terms = terms;
    }

    /** Where the next read starts. Writes always go to the end. */
    public void readPosition(long position) {
        next = position;
    }

    @Override
    public TConfiguration getConfiguration() {
        return settings;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        int count = terms.read(next, into, offset, length);
        next += Math.max(0, count);
        return count;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        terms.write(bytes, offset, length);
    }

    @Override
    public void flush() {
        terms.sync();
    }

    @Override
    public boolean isOpen() {
        return terms.isOpen();
    }

    @Override
    public void open() {
        terms.open();
    }

    @Override
    public void close() {
        terms.close();
    }

    @Override
    public void updateKnownMessageSize(long size) {}

    @Override
    public void resetMessageSizeAndConsumedBytes(long size) {}

    @Override
    public void checkReadBytesAvailable(long count) {}
}
