package dev.stemma.store.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import dev.stemma.api.Change;
import dev.stemma.api.DamagedException;
import dev.stemma.api.RefusedException;
import dev.stemma.files.Disk;
import dev.stemma.files.Sync;
import dev.stemma.graph.Iris;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import org.apache.commons.io.IOUtils;
import org.apache.jena.atlas.json.JSON;
import org.jspecify.annotations.Nullable;

/** The imports and withdrawals of a store, one JSON object to a line. Lines are only ever added. */
public final class Catalogue {
    private static final Gson JSON = new GsonBuilder().disableHtmlEscaping().create();

    /** A document as it is once the catalogue has this many entries, with what it was before. */
    private record Version(
            int entries, DocumentState holding, @Nullable Version before) {}

    private final Path file;
    private Map<String, Version> holdings = new LinkedHashMap<>();
    private List<Entry> history = new ArrayList<>();
    private Map<String, String> shapes = new LinkedHashMap<>();
    private long length;
    private boolean inDoubt;

    /** A last line with no end was never acknowledged, and is ignored. */
    public Catalogue(Path file) {
        this.file = file;
        read();
    }

    /** Reads the file again if an append failed in such a way that the two may differ. */
    public synchronized void recover() {
        if (inDoubt) {
            // Read first: if that fails, readers keep what was known.
            Catalogue fresh = new Catalogue(file);
            holdings = fresh.holdings;
            history = fresh.history;
            shapes = fresh.shapes;
            length = fresh.length;
            inDoubt = false;
        }
    }

    private void read() {
        if (Files.notExists(file)) {
            return;
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            byte[] block = new byte[1 << 16];
            for (int count = in.read(block); count > 0; count = in.read(block)) {
                int start = 0;
                for (int i = 0; i < count; i++) {
                    if (block[i] == '\n') {
                        line.write(block, start, i + 1 - start);
                        apply(parse(line.toString(UTF_8)));
                        length += line.size();
                        line.reset();
                        start = i + 1;
                    }
                }
                line.write(block, start, count - start);
            }
        } catch (IOException e) {
            throw Disk.failure(file, "read the catalogue", e);
        }
    }

    private Entry parse(String line) {
        try {
            JsonElement object = JSON.fromJson(line, JsonElement.class);
            refuseNewer(object);
            Entry entry = JSON.fromJson(object, Entry.class);
            if (entry == null || entry.sha256() == null || entry.time() == null) {
                throw new JsonParseException("no entry");
            }
            Entry.Imported imported = entry.imported();
            if (imported != null
                    && (imported.options() == null || imported.options().shapes() == null)) {
                throw new JsonParseException("no options");
            }
            if (entry.kind() != null && (entry.actor() == null || !entry.kind().equals(entry.apparentKind()))) {
                throw new JsonParseException("no actor, or the keys of another kind");
            }
            return entry;
        } catch (JsonParseException e) {
            throw new DamagedException(
                    file + ":" + (history.size() + 1) + ": the catalogue is damaged. Restore it from a backup.", e);
        }
    }

    /** Leaving such a line out could lose a withdrawal or an embargo. */
    private void refuseNewer(@Nullable JsonElement line) {
        if (line instanceof JsonObject object
                && object.get("kind") instanceof JsonPrimitive kind
                && !Entry.KINDS.contains(kind.getAsString())) {
            throw new RefusedException(file + ":" + (history.size() + 1) + ": a line of the kind " + kind
                    + " belongs to a newer store format. Use a newer Stemma.");
        }
    }

    private void apply(Entry entry) {
        history.add(entry);
        holdings.compute(entry.sha256(), (sha256, before) -> {
            DocumentState after = DocumentState.after(before == null ? null : before.holding(), entry);
            return after == null ? null : new Version(history.size(), after, before);
        });
        Entry.Imported imported = entry.imported();
        if (imported != null) {
            imported.options().shapes().forEach(house -> shapes.put(house.sha256(), house.name()));
        }
    }

    /** When this returns, the entries are on disk. */
    public synchronized void append(List<Entry> entries) {
        StringBuilder lines = new StringBuilder();
        entries.forEach(entry -> lines.append(JSON.toJson(entry)).append('\n'));
        byte[] bytes = lines.toString().getBytes(UTF_8);
        inDoubt = true;
        // Not a channel, which an interrupt would close before the lines could be taken back.
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.setLength(length);
            try {
                out.seek(length);
                out.write(bytes);
                out.getFD().sync();
                if (length == 0) {
                    Sync.folder(file.resolveSibling(""));
                }
            } catch (IOException e) {
                // On a full disk, the lines that did fit would count at the next opening.
                out.setLength(length);
                throw e;
            }
        } catch (IOException e) {
            throw Disk.failure(file, "write the catalogue", e);
        }
        length += bytes.length;
        entries.forEach(this::apply);
        inDoubt = false;
    }

    public @Nullable DocumentState get(String sha256) {
        return get(sha256, Integer.MAX_VALUE);
    }

    /** As it was after so many entries. */
    public synchronized @Nullable DocumentState get(String sha256, int entries) {
        Version version = holdings.get(sha256);
        while (version != null && version.entries() > entries) {
            version = version.before();
        }
        return version == null ? null : version.holding();
    }

    public List<DocumentState> all() {
        return all(Integer.MAX_VALUE);
    }

    public synchronized List<DocumentState> all(int entries) {
        return holdings.keySet().stream()
                .map(sha256 -> get(sha256, entries))
                .filter(Objects::nonNull)
                .toList();
    }

    public List<DocumentState> active() {
        return all().stream().filter(DocumentState::isActive).toList();
    }

    /** The digests of the documents, withdrawn or not, and of their house shapes, each with a name for people. */
    public synchronized Map<String, String> sources() {
        Map<String, String> all = new LinkedHashMap<>();
        all().forEach(holding -> all.put(holding.sha256(), holding.name()));
        all.putAll(shapes);
        return all;
    }

    /** Whether this one starts with all the lines of the other. */
    public synchronized boolean continues(Catalogue other) throws IOException {
        if (other.length == 0 || other.length > length) {
            return other.length == 0;
        }
        long mismatch = Files.mismatch(file, other.file);
        return mismatch < 0 || mismatch >= other.length;
    }

    /** Writes the whole lines. */
    public synchronized void copyTo(OutputStream out) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            IOUtils.copyLarge(in, out, 0, length);
        }
    }

    public synchronized int size() {
        return history.size();
    }

    /** The documents that the entries after the first few are about. */
    public synchronized Set<String> changedSince(int entries) {
        Set<String> digests = new LinkedHashSet<>();
        history.subList(entries, history.size()).forEach(entry -> digests.add(entry.sha256()));
        return digests;
    }

    /** The lines after number {@code since}, up to number {@code last}. */
    public synchronized List<Change> changes(long since, long last, Iris iris) {
        return LongStream.range(since, Math.min(last, history.size()))
                .mapToObj(before -> history.get((int) before).change(before + 1, iris))
                .toList();
    }
}
