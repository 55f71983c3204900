package dev.stemma.describe;

import dev.stemma.api.DescribeResult.Notice;
import dev.stemma.api.Phrase;
import dev.stemma.api.Progress;
import dev.stemma.api.RefusedException;
import dev.stemma.describe.content.Algorithm;
import dev.stemma.describe.content.Bag;
import dev.stemma.describe.content.Inspection;
import dev.stemma.describe.content.Listing;
import dev.stemma.describe.content.Location;
import dev.stemma.describe.content.ParallelReads;
import dev.stemma.files.LocalFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One path that the user gave, listed and then read. */
final class ContentScan<T> {
    /** A folder's representation lists all its files, and must stay within the import's limit for one entity. */
    static final int MOST_FILES = 1_000_000;

    final String shown;
    final Path folder;
    final boolean isFolder;
    final Map<Path, Inspection<T>> read = new LinkedHashMap<>();
    final List<Bag.Result> checkedBags = new ArrayList<>();

    private final Listing listing;
    private final Consumer<Notice> notices;

    private record Outcome<T>(
            Path file,
            @Nullable Inspection<T> inspection,
            @Nullable Phrase trouble) {}

    ContentScan(Path given, Progress progress, Consumer<Notice> notices) throws IOException {
        Path real = given.toRealPath();
        this.notices = notices;
        this.shown = LocalFiles.shown(given);
        this.isFolder = Files.isDirectory(real);
        this.folder = isFolder ? real : Objects.requireNonNull(real.getParent());
        this.listing = Listing.of(real, progress);
        if (listing.files().size() > MOST_FILES) {
            throw new RefusedException(Describer.MESSAGES.phrase("too-many", shown, MOST_FILES)::in);
        }
    }

    long bytes() {
        return listing.files().stream().mapToLong(Listing.File::size).sum();
    }

    void read(Inspection.Reader<T> reader, LongConsumer progress) {
        listing.passed().forEach(each -> report(each.path(), each.why(), each.fault()));
        List<Path> files = listing.files().stream().map(Listing.File::path).toList();
        List<Bag> bags = isFolder ? Bag.among(files) : List.of();
        Map<Path, Set<Algorithm>> further = new HashMap<>();
        for (Bag bag : bags) {
            Set<Algorithm> algorithms = bag.algorithms();
            bag.files().forEach(file -> further.merge(file, algorithms, ContentScan::union));
        }
        ParallelReads.each(
                files, file -> inspect(file, further.getOrDefault(file, Set.of()), reader, progress), outcome -> {
                    if (outcome.inspection != null) {
                        read.put(outcome.file, outcome.inspection);
                    }
                    if (outcome.trouble != null) {
                        report(outcome.file, outcome.trouble, true);
                    }
                });
        Map<Path, Inspection.Layer> stored = new HashMap<>();
        read.forEach((file, inspection) -> stored.put(file, inspection.stored()));
        bags.forEach(bag -> checkedBags.add(bag.check(stored)));
    }

    void report(Path path, Phrase text, boolean fault) {
        boolean below = isFolder && !path.equals(folder);
        notices.accept(new Notice(below ? Describer.join(shown, Location.shown(folder, path)) : shown, text, fault));
    }

    private Outcome<T> inspect(Path file, Set<Algorithm> further, Inspection.Reader<T> reader, LongConsumer progress) {
        try {
            Inspection<T> inspection = Inspection.of(file, further, reader, progress);
            return new Outcome<>(file, inspection, inspection.trouble());
        } catch (Inspection.Changing e) {
            return new Outcome<>(file, null, Describer.MESSAGES.phrase("changing"));
        } catch (IOException e) {
            return new Outcome<>(file, null, Listing.unreadable(e));
        }
    }

    private static Set<Algorithm> union(Set<Algorithm> some, Set<Algorithm> others) {
        return Stream.concat(some.stream(), others.stream()).collect(Collectors.toSet());
    }
}
