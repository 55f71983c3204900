package dev.stemma.store.log;

import dev.stemma.api.Attribution;
import dev.stemma.api.Change;
import dev.stemma.graph.Iris;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One line of the catalogue. The components are its keys. A line of store format 1 has no kind, actor or reason.
 *
 * @param path where an import came from; for a withdrawal, the one import that is replaced, or absent for all
 * @param imported absent for a withdrawal
 */
public record Entry(
        @Nullable String kind,
        String time,
        @Nullable String actor,
        @Nullable String reason,
        String sha256,
        @Nullable String path,
        @Nullable Imported imported) {
    /** A line of any other kind was written by a newer release. */
    static final Set<String> KINDS = Set.of(Change.IMPORT, Change.WITHDRAW);

    /** The {@code unit} is the file or package that local identifiers are scoped to. */
    public record Imported(
            long bytes,
            long entities,
            Settings options,
            @Nullable String unit) {}

    public static Entry ofImport(String sha256, String path, Imported details, Attribution by) {
        return new Entry(Change.IMPORT, now(), by.actor(), by.reason(), sha256, path, details);
    }

    public static Entry ofWithdrawal(String sha256, @Nullable String path, Attribution by) {
        return new Entry(Change.WITHDRAW, now(), by.actor(), by.reason(), sha256, path, null);
    }

    private static String now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
    }

    /** The kind that its other keys show. */
    String apparentKind() {
        return imported == null ? Change.WITHDRAW : Change.IMPORT;
    }

    Change change(long number, Iris iris) {
        return new Change(
                number,
                apparentKind(),
                Instant.parse(time),
                actor,
                reason,
                sha256,
                iris.document(sha256).getURI(),
                path);
    }
}
