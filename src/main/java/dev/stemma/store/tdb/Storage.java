package dev.stemma.store.tdb;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.jena.atlas.lib.Closeable;
import org.apache.jena.dboe.base.block.BlockMgr;
import org.apache.jena.dboe.base.block.BlockMgrWrapper;
import org.apache.jena.dboe.base.file.BufferChannel;
import org.apache.jena.dboe.base.file.BufferChannelFile;
import org.apache.jena.dboe.base.file.BufferChannelMem;
import org.apache.jena.dboe.trans.bplustree.BPlusTree;
import org.slf4j.LoggerFactory;

/** The open files of a generation. */
final class Storage {
    /** The files of one B+tree. */
    record TreeFiles(BufferChannel state, BlockMgr branches, BlockMgr leaves) {}

    /** The terms of a node table. */
    record TermFiles(BufferChannel state, NodeFile terms) {}

    private final Map<Tree, TreeFiles> trees = new HashMap<>();
    private final Map<Tree, TermFiles> terms = new HashMap<>();
    private final List<Closeable> opened = new ArrayList<>();
    private BufferChannel journal = BufferChannelMem.create();

    private Storage() {}

    /** If it is not writable, the small files are copied to memory, where TDB2 can still recover a commit. */
    static Storage open(Path folder, boolean writable) throws IOException {
        Storage storage = new Storage();
        try {
            storage.openFiles(folder, writable);
            return storage;
        } catch (IOException | RuntimeException | Error e) {
            storage.close();
            throw e;
        }
    }

    private void openFiles(Path folder, boolean writable) throws IOException {
        byte[] entries = Journal.wholeEntries(folder);
        journal = writable ? small(folder.resolve(Journal.NAME), true) : inMemory(entries);
        if (journal.size() > entries.length) {
            journal.truncate(0);
            journal.sync();
        }
        for (Tree tree : Tree.ALL) {
            trees.put(
                    tree,
                    new TreeFiles(
                            small(tree.state(folder), writable),
                            keep(new BlockFile(tree.branches(folder), writable)),
                            keep(new BlockFile(tree.leaves(folder), writable))));
        }
        for (Tree tree : Tree.NODE_TABLES) {
            terms.put(
                    tree,
                    new TermFiles(
                            small(tree.termsState(folder), writable),
                            keep(new NodeFile(tree.terms(folder), writable))));
        }
    }

    private BufferChannel small(Path file, boolean writable) throws IOException {
        return writable
                ? keep(BufferChannelFile.createUnmanaged(file.toString(), "rw"))
                : inMemory(Files.readAllBytes(file));
    }

    private static BufferChannel inMemory(byte[] bytes) {
        BufferChannel channel = BufferChannelMem.create();
        channel.write(ByteBuffer.wrap(bytes));
        channel.position(0);
        return channel;
    }

    private <T extends Closeable> T keep(T file) {
        opened.add(file);
        return file;
    }

    /** The same files, with the roots that the trees have now. No commit changes a block or a term of an earlier one. */
    Storage frozen(Map<Tree, BPlusTree> current) {
        Storage view = new Storage();
        current.forEach((tree, index) -> {
            TreeFiles files = tree(tree);
            byte[] state = ByteBuffer.allocate(3 * Long.BYTES)
                    .putLong(index.getRootId())
                    .array();
            view.trees.put(tree, new TreeFiles(inMemory(state), borrowed(files.branches()), borrowed(files.leaves())));
        });
        terms.forEach((tree, files) -> view.terms.put(tree, new TermFiles(BufferChannelMem.create(), files.terms())));
        return view;
    }

    private static BlockMgr borrowed(BlockMgr blocks) {
        return new BlockMgrWrapper(blocks) {
            @Override
            public void resetAlloc(long boundary) {}
        };
    }

    TreeFiles tree(Tree tree) {
        return Objects.requireNonNull(trees.get(tree));
    }

    TermFiles terms(Tree tree) {
        return Objects.requireNonNull(terms.get(tree));
    }

    BufferChannel journal() {
        return journal;
    }

    /** Writes nothing: each commit is on disk already. */
    void close() {
        for (Closeable file : opened) {
            try {
                file.close();
            } catch (RuntimeException e) {
                LoggerFactory.getLogger(Storage.class).warn("Cannot close a file of the database: {}", e.toString());
            }
        }
        opened.clear();
    }
}
