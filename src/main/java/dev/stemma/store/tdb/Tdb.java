package dev.stemma.store.tdb;

import dev.stemma.files.Sync;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.dboe.base.file.ProcessFileLock;
import org.apache.jena.query.TxnType;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.sys.DatabaseConnection;
import org.jspecify.annotations.Nullable;

/**
 * An ordinary TDB2 database, with a packed bulk load and compaction of its own. A new generation is made in a scratch
 * folder, and becomes the database by one rename. Any thread may read; one at a time may write.
 */
public final class Tdb implements AutoCloseable {
    private static final Pattern GENERATION = Pattern.compile("Data-([0-9]{1,9})");

    /** The files may grow by this share, and by this many bytes, before they are packed again. */
    private static final double GROWTH = 0.25;

    private static final long SLACK = 4L << 20;

    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Path folder;
    private final Path scratch;
    private final @Nullable ProcessFileLock lock;
    private final Switch dataset;
    private int number;
    private @Nullable Generation staged;

    /** Another program has the database open. */
    public static final class Locked extends IOException {
        Locked(Throwable cause) {
            super(cause.getMessage(), cause);
        }
    }

    public enum Mode {
        /** Opens the latest generation, or starts an empty one if there is none. */
        WRITE,
        /** Starts an empty generation, and gives up the others. */
        ANEW,
        /** Opens the latest generation, and changes no file. */
        READ_ONLY
    }

    /**
     * Throws {@link DamagedFile} if it is damaged, or not one of ours.
     *
     * @param scratch a folder on the same file system
     */
    public Tdb(Path folder, Path scratch, Mode mode) throws IOException {
        this.folder = folder;
        this.scratch = scratch;
        boolean writable = mode != Mode.READ_ONLY;
        lock = writable ? lock(Files.createDirectories(folder)) : null;
        try {
            List<Path> found = generations();
            number = found.stream().mapToInt(Tdb::numberOf).max().orElse(0);
            if (mode == Mode.ANEW || (writable && found.isEmpty())) {
                try (Packer packer = packer(null, Packer.Limits.DEFAULT)) {
                    dataset = new Switch(install(packer.finish()));
                }
            } else {
                dataset = new Switch(new Generation(place(number), writable));
            }
            found.stream().filter(old -> writable && numberOf(old) < number).forEach(Generation::delete);
        } catch (IOException | RuntimeException | Error e) {
            ProcessFileLock.release(lock);
            throw e;
        }
    }

    private static ProcessFileLock lock(Path folder) throws IOException {
        try {
            ProcessFileLock lock = DatabaseConnection.lockForLocation(Location.create(folder));
            lock.lockEx();
            return lock;
        } catch (RuntimeException e) {
            IOException cause = ExceptionUtils.throwableOfType(e, IOException.class);
            throw cause != null ? cause : new Locked(e);
        }
    }

    private List<Path> generations() throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(path -> numberOf(path) > 0).toList();
        }
    }

    private static int numberOf(Path path) {
        Matcher name = GENERATION.matcher(String.valueOf(path.getFileName()));
        return name.matches() ? Integer.parseInt(name.group(1)) : 0;
    }

    private Path place(int generation) {
        return folder.resolve(String.format(Locale.ROOT, "Data-%04d", generation));
    }

    /** Queries on it see the union of the named graphs. It stays the same object from one generation to the next. */
    public DatasetGraph dataset() {
        return dataset;
    }

    public Snapshot snapshot() {
        return new Snapshot(dataset);
    }

    /** The bytes that it took when it was last packed. */
    public long packedSize() {
        return dataset.current().packedSize();
    }

    /** Starts a new generation, which is empty or holds all of the current one. */
    public Packer packer(boolean empty) throws IOException {
        return packer(empty ? null : dataset.current(), Packer.Limits.DEFAULT);
    }

    Packer packer(@Nullable Generation base, Packer.Limits limits) throws IOException {
        Path own = Files.createTempDirectory(Files.createDirectories(scratch), "pack");
        try {
            return new Packer(own, base, limits);
        } catch (IOException e) {
            Generation.delete(own);
            throw e;
        }
    }

    /** Begins to write to what was packed, which no other thread sees before the commit. Close the packer after that. */
    public void begin(Packer packer) throws IOException {
        staged = new Generation(packer.finish(), true);
        dataset.begin(TxnType.WRITE, staged);
    }

    public void begin() {
        dataset.begin(TxnType.WRITE);
    }

    public void commit() throws IOException {
        dataset.commit();
        Generation done = staged;
        if (done != null) {
            staged = null;
            done.close();
            dataset.switchTo(install(done.folder()));
        }
    }

    /** Aborts what was not committed. */
    public void end() {
        try {
            dataset.end();
        } finally {
            if (staged != null) {
                staged.close();
                staged = null;
            }
        }
    }

    private Generation install(Path made) throws IOException {
        Sync.folder(made);
        Path place = Files.move(made, place(++number), StandardCopyOption.ATOMIC_MOVE);
        try {
            Sync.folder(folder);
            return new Generation(place, true);
        } catch (IOException | RuntimeException | Error e) {
            // Writes go on to the old generation, which must then be the one that is opened next.
            Generation.delete(place);
            throw e;
        }
    }

    /** Every commit copies the index blocks that it changes, and TDB2 never uses the old ones again. */
    public boolean isBloated() throws IOException {
        return Generation.size(dataset.current().folder()) > packedSize() * (1 + GROWTH) + SLACK;
    }

    /** Does nothing, and says so, if the disk has no room for a second copy. */
    public boolean compact() throws IOException {
        if (folder.toFile().getUsableSpace() < 2 * packedSize() + SLACK) {
            return false;
        }
        try (Packer packer = packer(false)) {
            dataset.switchTo(install(packer.finish()));
        }
        return true;
    }

    /** Waits ten seconds for transactions that are running. They can end well even after that. */
    @Override
    public void close() {
        try {
            dataset.close(PATIENCE);
        } finally {
            ProcessFileLock.release(lock);
        }
    }
}
