package dev.stemma.store.tdb;

import dev.stemma.files.Sync;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IORunnable;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.graph.Node;
import org.apache.jena.system.Txn;
import org.apache.jena.tdb2.params.StoreParamsCodec;
import org.jspecify.annotations.Nullable;

/**
 * Makes the files of a new generation by external sort: all of an earlier one, if it has a base, and the quads added.
 * One thread uses it, and nothing may write to the base meanwhile. Closing deletes what was not installed.
 */
public final class Packer implements AutoCloseable {
    private static final int THREADS = Math.min(Runtime.getRuntime().availableProcessors(), Tree.QUADS.size() + 1);

    /** How much a packer holds in memory. */
    record Limits(int chunkQuads, long tableBytes) {
        static final Limits DEFAULT = new Limits(
                (int) Math.min(Runtime.getRuntime().maxMemory() / 1024, 1 << 21),
                Runtime.getRuntime().maxMemory() / 5);
    }

    private final Path scratch;
    private final Path folder;
    private final @Nullable Generation base;
    private final Limits limits;
    private final MessageDigest md5 = DigestUtils.getMd5Digest();
    private final Map<String, RunFile> runs = new HashMap<>();
    private final TermFile terms;
    private final HashTable hashes;
    private final long baseLength;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS, work -> {
        Thread thread = new Thread(work, "stemma-packer");
        thread.setDaemon(true);
        return thread;
    });

    private Chunk chunk = new Chunk();
    private Future<?> spilling = CompletableFuture.completedFuture(true);

    Packer(Path scratch, @Nullable Generation base, Limits limits) throws IOException {
        this.scratch = scratch;
        this.base = base;
        this.limits = limits;
        folder = Files.createDirectory(scratch.resolve("data"));
        terms = new TermFile(folder, base == null ? null : Tree.NODES.terms(base.folder()));
        baseLength = terms.length();
        hashes = new HashTable(scratch, limits.tableBytes());
        for (Tree index : Tree.QUADS) {
            runs.put(index.name(), new RunFile(scratch.resolve(index.name())));
        }
    }

    public void add(Node graph, Batch batch) throws IOException {
        long[] ids = new long[batch.terms().size() + 1];
        long[] keys = batch.keys();
        reading(() -> {
            for (int i = 0; i < ids.length - 1; i++) {
                ids[i] = identify(batch.terms().get(i), keys[2 * i], keys[2 * i + 1]);
            }
            ByteBuffer key = Batch.key(graph, md5);
            ids[ids.length - 1] = identify(graph, key.getLong(), key.getLong());
        });
        chunk.add(ids, batch.triples(), batch.size());
        if (chunk.size() >= limits.chunkQuads()) {
            spill();
        }
    }

    private long identify(Node term, long high, long low) throws IOException {
        if (high == 0) {
            return low;
        }
        long id = hashes.get(high, low);
        if (id == HashTable.ABSENT) {
            id = base == null || baseLength == 0 ? HashTable.ABSENT : base.identifier(high, low);
            id = id == HashTable.ABSENT ? terms.add(term) : id;
            hashes.put(high, low, id);
        }
        return id;
    }

    /** For an IRI that was added: whether the base has ever held it. */
    public boolean wasKnown(Node iri) {
        if (baseLength == 0) {
            return false;
        }
        ByteBuffer key = Batch.key(iri, md5);
        return hashes.get(key.getLong(), key.getLong()) < baseLength;
    }

    /** One chunk is sorted while the next fills. */
    private void spill() throws IOException {
        await(spilling);
        Chunk full = chunk;
        chunk = new Chunk();
        spilling = start(() -> full.spill(runs));
    }

    /** Returns the folder of the new generation, all on disk. */
    Path finish() throws IOException {
        spill();
        terms.finish();
        await(spilling);
        List<Future<?>> trees = new ArrayList<>();
        for (Tree tree : Tree.ALL) {
            trees.add(start(() -> reading(() -> write(tree))));
        }
        for (Future<?> tree : trees) {
            await(tree);
        }
        hashes.close();
        Files.createFile(Tree.PREFIX_NODES.terms(folder));
        Sync.writeLongs(Tree.PREFIX_NODES.termsState(folder), 0, 0);
        StoreParamsCodec.write(Location.create(folder), Generation.PARAMETERS);
        Sync.file(folder.resolve(Generation.SETTINGS));
        Sync.writeLongs(folder.resolve(Generation.PACKED), Generation.size(folder));
        Sync.folder(folder);
        return folder;
    }

    private void write(Tree tree) throws IOException {
        List<SortedRows> sources = new ArrayList<>();
        try (RunFile added = runs.get(tree.name())) {
            sources.addAll(added == null ? List.of() : added.runs());
            sources.addAll(tree.equals(Tree.NODES) ? List.of(hashes.sorted()) : List.of());
            sources.addAll(base == null ? List.of() : base.rows(tree).stream().toList());
            TreeWriter.write(tree, new Merge(sources, tree.width()), folder);
        }
    }

    private void reading(IORunnable work) throws IOException {
        try {
            if (base == null) {
                work.run();
            } else {
                Txn.executeRead(base.dataset(), work.asRunnable());
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private Future<?> start(IORunnable work) {
        return threads.submit(() -> {
            work.run();
            return true;
        });
    }

    private static void await(Future<?> work) throws IOException {
        try {
            work.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
        }
    }

    /** It waits for its threads even if it is interrupted, since they read mappings that end here. */
    @Override
    public void close() {
        threads.shutdown();
        boolean interrupted = false;
        while (!threads.isTerminated()) {
            try {
                threads.awaitTermination(1, TimeUnit.DAYS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        runs.values().forEach(IOUtils::closeQuietly);
        IOUtils.closeQuietly(terms, hashes);
        Generation.delete(scratch);
    }
}
