package dev.stemma.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import dev.stemma.api.DamagedException;
import dev.stemma.api.NotFoundException;
import dev.stemma.api.RefusedException;
import dev.stemma.files.Disk;
import dev.stemma.files.Folders;
import dev.stemma.files.Scratch;
import dev.stemma.files.Sync;
import dev.stemma.graph.Iris;
import dev.stemma.text.Messages;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where everything lies in a store. Opening it takes no lock. */
public final class StoreFolder {
    static final int FORMAT = 2;

    // What a creation that was cut short can leave behind.
    private static final Set<String> UNFINISHED = Set.of("tmp", "token", "lost+found");

    private record Marker(
            int format, @Nullable String base, @Nullable Boolean published) {}

    private final Path root;
    private final Path sources;
    private final String base;
    private final boolean published;
    private final boolean readOnly;
    private int format = FORMAT;

    private StoreFolder(Path root, String base, boolean published) {
        this(root, root.resolve("sources"), base, published);
    }

    private StoreFolder(Path root, Path sources, String base, boolean published) {
        this.root = root.toAbsolutePath().normalize();
        this.sources = sources.toAbsolutePath().normalize();
        this.base = base;
        this.published = published;
        readOnly = Files.exists(root) && !Files.isWritable(root);
    }

    public static boolean exists(Path dir) {
        return Files.exists(dir.resolve(Folders.STORE_MARKER));
    }

    public static StoreFolder open(Path dir) {
        Path file = dir.resolve(Folders.STORE_MARKER);
        if (Files.notExists(file) || Files.isRegularFile(dir)) {
            throw new NotFoundException(
                    "There is no store at " + dir + ". Import something first, or name another folder.");
        }
        try {
            Marker marker = new Gson().fromJson(Files.readString(file), Marker.class);
            if (marker != null && marker.format() > FORMAT) {
                throw new RefusedException(dir + ": the store has format " + marker.format()
                        + ", and this release knows formats up to " + FORMAT + ". Use a newer Stemma.");
            }
            if (marker == null || marker.base() == null || marker.format() < 1) {
                throw new JsonParseException("it lacks the format or the base");
            }
            StoreFolder folder = new StoreFolder(dir, marker.base(), Boolean.TRUE.equals(marker.published()));
            folder.format = marker.format();
            return folder;
        } catch (JsonParseException e) {
            throw new DamagedException(file + " is damaged: " + e.getMessage(), e);
        } catch (IOException e) {
            throw Disk.failure(dir, "open the store", e);
        }
    }

    public static StoreFolder openOrCreate(Path dir, @Nullable String base) {
        String wanted = base == null ? Iris.DEFAULT_BASE : checked(base);
        StoreFolder folder = exists(dir) ? open(dir) : create(dir, wanted, false);
        if (base != null && !folder.base.equals(wanted)) {
            throw new RefusedException(dir + ": the store's base is " + folder.base + ", and cannot become " + wanted
                    + ". Every IRI starts with it, so another base needs another store.");
        }
        return folder;
    }

    /** The base with its last slash. */
    public static String checked(String base) {
        try {
            URI uri = new URI(base);
            if (base.matches("https?://[^/?#]+[^?#]*") && uri.getUserInfo() == null) {
                return base.endsWith("/") ? base : base + "/";
            }
            throw new URISyntaxException(base, "no plain http or https URL");
        } catch (URISyntaxException e) {
            throw new RefusedException("The base must be a URL such as https://archive.example/, not " + base, e);
        }
    }

    static StoreFolder create(Path dir, String base, boolean published) {
        StoreFolder folder = new StoreFolder(dir, base, published);
        if (Files.isRegularFile(dir)) {
            throw new RefusedException(dir + " is a file. A store is a folder.");
        }
        try {
            Files.createDirectories(dir);
            try (Stream<Path> present = Files.list(dir)) {
                if (!present.allMatch(path -> UNFINISHED.contains(String.valueOf(path.getFileName())))) {
                    throw new RefusedException(dir + " holds other files and is no store. Name a new or empty folder.");
                }
            }
            Disk.keepPrivate(dir);
            folder.write(folder.tokenFile(), random());
            folder.writeMarker();
            Disk.syncName(folder.root);
            return folder;
        } catch (IOException e) {
            throw Disk.failure(dir, "create the store", e);
        }
    }

    /** The layout of a store like this one in another folder. Nothing is written. */
    StoreFolder like(Path dir) {
        return new StoreFolder(dir, base, published);
    }

    /** The same, but it reads this store's sources. */
    StoreFolder twin(Path dir) {
        return new StoreFolder(dir, sources, base, published);
    }

    static String random() {
        byte[] bytes = new byte[32];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    void write(Path file, String line) throws IOException {
        Disk.write(file, temporary(), out -> out.write((line + "\n").getBytes(UTF_8)));
    }

    public Path root() {
        return root;
    }

    public String base() {
        return base;
    }

    /** Whether this is a read-only copy for the public, from which what is private was left out. */
    public boolean isPublished() {
        return published;
    }

    public void refuseIfPublished() {
        if (published) {
            throw new RefusedException(root + " is a published store: it is read-only and has no source documents. "
                    + "Work on the store that it was published from.");
        }
    }

    /** On a read-only mount, or without the permission to write. */
    public boolean isReadOnly() {
        return readOnly;
    }

    public void refuseIfReadOnly() {
        if (readOnly) {
            throw new RefusedException(root + ": cannot write to the store: it is on a read-only file system, "
                    + "or there is no permission. It can still be queried, verified and backed up.");
        }
    }

    /** The TDB2 database, which is derived from the rest. */
    public Path database() {
        return root.resolve("tdb2");
    }

    public Path catalogue() {
        return root.resolve("catalogue.jsonl");
    }

    public Path source(String sha256) {
        if (!sha256.matches("[0-9a-f]{64}")) {
            throw new RefusedException("Not a SHA-256 digest: " + sha256);
        }
        return sources.resolve(sha256.substring(0, 2)).resolve(sha256);
    }

    /** The same, after a check that it still has that digest. */
    public Path checkedSource(String sha256) {
        Path file = source(sha256);
        try {
            if (!Disk.hasDigest(file, sha256)) {
                throw new DamagedException(new Messages("export").phrase("damaged", file)::in);
            }
            return file;
        } catch (IOException e) {
            throw Disk.failure(file, "read the document", e);
        }
    }

    /**
     * Comes before the first line of this format goes into an older store. It is one rename, and the older lines stay
     * as they are, so a kill at any point leaves a store that opens.
     */
    void migrate() {
        if (format < FORMAT) {
            try {
                writeMarker();
                format = FORMAT;
            } catch (IOException e) {
                throw Disk.failure(root, "bring the store to format " + FORMAT, e);
            }
        }
    }

    private void writeMarker() throws IOException {
        write(
                root.resolve(Folders.STORE_MARKER),
                new Gson().toJson(new Marker(FORMAT, base, published ? Boolean.TRUE : null)));
        Sync.folder(root);
    }

    public Path tokenFile() {
        return root.resolve("token");
    }

    public String token() {
        try {
            String token = Files.readString(tokenFile()).strip();
            if (token.isEmpty()) {
                throw new DamagedException(tokenFile() + " is empty. Write a long random secret into it.");
            }
            return token;
        } catch (IOException e) {
            throw Disk.failure(tokenFile(), "read the token", e);
        }
    }

    /** Says, while a server runs, how to reach it. */
    public Path serverFile() {
        return root.resolve("server.json");
    }

    /** For files that nobody needs once the store is closed. */
    public Path temporary() {
        try {
            return readOnly ? Scratch.folder() : Files.createDirectories(root.resolve("tmp"));
        } catch (IOException e) {
            throw Disk.failure(root, "write to the store", e);
        }
    }
}
