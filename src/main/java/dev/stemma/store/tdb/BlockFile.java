package dev.stemma.store.tdb;

import dev.stemma.files.DamagedFile;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.jena.dboe.base.block.Block;
import org.apache.jena.dboe.base.block.BlockMgr;
import org.jspecify.annotations.Nullable;

/**
 * The mapped blocks of one file of a B+tree. TDB2's own cannot open a file for reading only, never ends a mapping, is
 * closed for all threads when one is interrupted, and stays broken after running out of memory (Jena's GH-4043).
 */
final class BlockFile implements BlockMgr {
    private static final int SEGMENT_BLOCKS = 1024;
    private static final int SEGMENT = SEGMENT_BLOCKS * Tree.BLOCK;

    private final Path path;
    private final boolean writable;
    private final RandomAccessFile file;
    private final List<MappedByteBuffer> mappings = new ArrayList<>();
    private final BitSet dirty = new BitSet();
    /** Replaced and never changed, so readers need no lock. */
    private volatile @Nullable MappedByteBuffer[] segments = {};

    private volatile long blocks;
    private boolean closed;

    BlockFile(Path path, boolean writable) throws IOException {
        this.path = path;
        this.writable = writable;
        file = new RandomAccessFile(path.toFile(), writable ? "rw" : "r");
    }

    @Override
    public Block getRead(long id) {
        Block block = getWrite(id);
        block.setReadOnly(true);
        return block;
    }

    @Override
    public Block getWrite(long id) {
        if (id < 0 || id >= blocks) {
            throw new StorageFault(new DamagedFile(path, "has no block " + id));
        }
        return new Block(id, bytes(id, false));
    }

    @Override
    public Block allocate(int size) {
        Block block = new Block(blocks, bytes(blocks, true));
        blocks = block.getId() + 1;
        return block;
    }

    private ByteBuffer bytes(long id, boolean grow) {
        int number = (int) (id / SEGMENT_BLOCKS);
        int offset = (int) (id % SEGMENT_BLOCKS) * Tree.BLOCK;
        MappedByteBuffer segment = mapped(number, offset);
        try {
            return (segment == null ? map(number, offset, grow) : segment).slice(offset, Tree.BLOCK);
        } catch (IOException e) {
            throw new StorageFault(e);
        }
    }

    private @Nullable MappedByteBuffer mapped(int number, int offset) {
        @Nullable MappedByteBuffer[] known = segments;
        MappedByteBuffer segment = number < known.length ? known[number] : null;
        return segment != null && offset + Tree.BLOCK <= segment.capacity() ? segment : null;
    }

    /** Reading maps only what the file has, so it never changes the file. */
    private synchronized MappedByteBuffer map(int number, int offset, boolean grow) throws IOException {
        MappedByteBuffer segment = mapped(number, offset);
        if (segment != null) {
            return segment;
        }
        long start = (long) number * SEGMENT;
        if (grow && file.length() < start + SEGMENT) {
            file.setLength(start + SEGMENT);
        }
        long size = Math.min(SEGMENT, file.length() - start);
        if (size < offset + Tree.BLOCK) {
            throw new DamagedFile(path, "is cut short");
        }
        // An interrupt closes a channel, so each mapping gets its own.
        try (RandomAccessFile own = new RandomAccessFile(path.toFile(), writable ? "rw" : "r")) {
            segment = own.getChannel()
                    .map(writable ? FileChannel.MapMode.READ_WRITE : FileChannel.MapMode.READ_ONLY, start, size);
        }
        mappings.add(segment);
        @Nullable MappedByteBuffer[] more = Arrays.copyOf(segments, Math.max(segments.length, number + 1));
        more[number] = segment;
        segments = more;
        return segment;
    }

    /** The bytes are in the mapping already. */
    @Override
    public void write(Block block) {
        dirty.set((int) (block.getId() / SEGMENT_BLOCKS));
    }

    @Override
    public void overwrite(Block block) {
        throw new UnsupportedOperationException("A committed block never changes");
    }

    @Override
    public void sync() {
        if (dirty.isEmpty()) {
            return;
        }
        dirty.stream().mapToObj(number -> mapped(number, 0)).forEach(MappedByteBuffer::force);
        try {
            file.getFD().sync();
        } catch (IOException e) {
            throw new StorageFault(e);
        }
        dirty.clear();
    }

    @Override
    public void syncForce() {
        sync();
    }

    @Override
    public long allocLimit() {
        return blocks;
    }

    @Override
    public void resetAlloc(long boundary) {
        blocks = boundary;
    }

    @Override
    public boolean isEmpty() {
        return blocks == 0;
    }

    @Override
    public boolean valid(int id) {
        return id >= 0 && id < blocks;
    }

    @Override
    public Block promote(Block block) {
        return block;
    }

    @Override
    public void release(Block block) {}

    @Override
    public void free(Block block) {}

    @Override
    public void beginUpdate() {}

    @Override
    public void endUpdate() {}

    @Override
    public void beginRead() {}

    @Override
    public void endRead() {}

    @Override
    public String getLabel() {
        return String.valueOf(path.getFileName());
    }

    @Override
    public synchronized boolean isClosed() {
        return closed;
    }

    /** Only once no transaction can be reading it. */
    @Override
    public synchronized void close() {
        closed = true;
        segments = new MappedByteBuffer[0];
        Mappings.release(mappings);
        try {
            file.close();
        } catch (IOException e) {
            throw new StorageFault(e);
        }
    }
}
