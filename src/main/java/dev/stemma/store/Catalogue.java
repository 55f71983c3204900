package dev.stemma.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import dev.stemma.api.StemmaException;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The imports and withdrawals of a store, one JSON object to a line. Lines are only ever added. */
final class Catalogue {
    private static final Gson JSON = new GsonBuilder().disableHtmlEscaping().create();

    private final Path file;
    private final Map<String, Holding> holdings = new LinkedHashMap<>();
    private final List<String> history = new ArrayList<>();
    private long length;

    /** A last line with no end was never acknowledged, and is ignored. */
    Catalogue(StoreFolder folder) {
        file = folder.catalogue();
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
            Entry entry = JSON.fromJson(line, Entry.class);
            if (entry == null || entry.sha256() == null || entry.time() == null) {
                throw new JsonParseException("no entry");
            }
            return entry;
        } catch (JsonParseException e) {
            throw new StemmaException(
                    file + ":" + (history.size() + 1) + ": the catalogue is damaged. Restore it from a backup.", e);
        }
    }

    private void apply(Entry entry) {
        holdings.compute(entry.sha256(), (sha256, before) -> Holding.after(before, entry));
        history.add(entry.sha256());
    }

    /** When this returns, the entries are on disk. */
    synchronized void append(List<Entry> entries) {
        StringBuilder lines = new StringBuilder();
        entries.forEach(entry -> lines.append(JSON.toJson(entry)).append('\n'));
        ByteBuffer bytes = UTF_8.encode(lines.toString());
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            channel.truncate(length).position(length);
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            channel.force(true);
            if (length == 0) {
                Disk.sync(file.resolveSibling(""));
            }
            length = channel.position();
        } catch (IOException e) {
            throw Disk.failure(file, "write the catalogue", e);
        }
        entries.forEach(this::apply);
    }

    synchronized @Nullable Holding get(String sha256) {
        return holdings.get(sha256);
    }

    synchronized List<Holding> all() {
        return List.copyOf(holdings.values());
    }

    List<Holding> active() {
        return all().stream().filter(Holding::isActive).toList();
    }

    synchronized int size() {
        return history.size();
    }

    /** The documents that the entries after the first few are about. */
    synchronized Set<String> changedSince(int entries) {
        return new LinkedHashSet<>(history.subList(entries, history.size()));
    }
}
