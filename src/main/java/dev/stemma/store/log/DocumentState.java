package dev.stemma.store.log;

import dev.stemma.api.Document;
import dev.stemma.graph.Iris;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the catalogue's entries add up to for one document. */
public record DocumentState(
        String sha256,
        String since,
        Entry.Imported details,
        List<Origin> origins,
        @Nullable String withdrawn) {

    public record Origin(String path, Optional<String> unit) {}

    /** An import with other options starts afresh. A document stays in the graph as long as one import does. */
    static @Nullable DocumentState after(@Nullable DocumentState before, Entry entry) {
        Entry.Imported imported = entry.imported();
        if (imported != null) {
            Origin origin = new Origin(String.valueOf(entry.path()), Optional.ofNullable(imported.unit()));
            if (before == null || !before.isActive() || !before.settings().equals(imported.options())) {
                return new DocumentState(entry.sha256(), entry.time(), imported, List.of(origin), null);
            }
            List<Origin> more = new ArrayList<>(before.origins);
            more.add(origin);
            return new DocumentState(before.sha256, before.since, before.details, more, null);
        }
        if (before == null) {
            return null;
        }
        List<Origin> left = before.origins.stream()
                .filter(origin -> entry.path() != null && !origin.path().equals(entry.path()))
                .toList();
        return left.isEmpty()
                ? new DocumentState(before.sha256, before.since, before.details, before.origins, entry.time())
                : new DocumentState(before.sha256, before.since, before.details, left, null);
    }

    public boolean isActive() {
        return withdrawn == null;
    }

    public Settings settings() {
        return details.options();
    }

    /** The same bytes in two packages describe an entity of each. */
    public Set<Optional<String>> units() {
        Set<Optional<String>> units = new HashSet<>();
        origins.forEach(origin -> units.add(origin.unit()));
        return isActive() ? units : Set.of();
    }

    public boolean hasSameGraph(@Nullable DocumentState other) {
        return other != null && units().equals(other.units()) && settings().equals(other.settings());
    }

    /** Whether the graph is made from any of these sources. */
    public boolean needsAny(Set<String> digests) {
        return digests.contains(sha256)
                || settings().shapes().stream().anyMatch(each -> digests.contains(each.sha256()));
    }

    public List<String> paths() {
        return origins.stream().map(Origin::path).distinct().toList();
    }

    public String name() {
        return origins.get(0).path();
    }

    public Document document(Iris iris) {
        return new Document(
                sha256,
                iris.document(sha256).getURI(),
                paths(),
                details.bytes(),
                details.entities(),
                Instant.parse(since),
                isActive() ? null : Instant.parse(Objects.requireNonNull(withdrawn)),
                settings().profile(),
                settings().scope(),
                settings().scopePer());
    }
}
