package dev.stemma.describe;

import dev.stemma.api.Phrase;
import dev.stemma.describe.content.Bag;
import dev.stemma.describe.content.Formats;
import dev.stemma.describe.content.Inspection;
import dev.stemma.describe.content.Location;
import dev.stemma.read.Identifier;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The events of describing. Their texts are in English, so that a record does not depend on a locale. */
final class DescribeEvents {
    private static final int MOST_NOTES = 1000;

    private DescribeEvents() {}

    static <T> List<PremisEvent> of(
            ContentScan<T> scan, Accession.@Nullable Whole whole, Map<Path, Accession.Item<T>> items) {
        List<PremisEvent> events = new ArrayList<>();
        for (Accession.Item<T> item : items.values()) {
            if (item.isNew()) {
                events.add(PremisEvent.byStemma(
                        "message digest calculation",
                        item.inspection().time(),
                        "SHA-256 and MD5",
                        PremisEvent.SUCCESS,
                        List.of(),
                        item.identifier()));
                events.add(identification(item));
            }
        }
        if (whole != null && whole.isNew()) {
            Instant now = Instant.now();
            events.add(PremisEvent.byStemma(
                    "metadata extraction",
                    now,
                    "Described from the files of a folder",
                    PremisEvent.SUCCESS,
                    List.of(),
                    whole.identifier()));
            for (Bag.Result bag : scan.checkedBags) {
                events.add(validation(bag, Location.shown(scan.folder, bag.folder()), now, whole.identifier()));
                events.addAll(comparisons(bag, items));
            }
        }
        return events;
    }

    private static PremisEvent identification(Accession.Item<?> item) {
        Inspection<?> inspection = item.inspection();
        Phrase trouble = inspection.trouble();
        List<String> notes = new ArrayList<>();
        for (Inspection.Layer layer : inspection.layers()) {
            notes.add(layer.format());
        }
        if (trouble != null) {
            notes.add(trouble.en());
        }
        // An unknown format is a result, which the report unidentified-formats lists.
        String outcome = trouble == null ? PremisEvent.SUCCESS : PremisEvent.WARNING;
        return PremisEvent.byStemma(
                "format identification",
                inspection.time(),
                "From the content, by " + Formats.DETECTOR,
                outcome,
                notes.stream().distinct().toList(),
                item.identifier());
    }

    private static PremisEvent validation(Bag.Result bag, String place, Instant time, Identifier whole) {
        List<String> notes = Stream.concat(bag.faults().stream(), bag.doubts().stream())
                .limit(MOST_NOTES)
                .map(Phrase::en)
                .collect(Collectors.toCollection(ArrayList::new));
        int more = bag.faults().size() + bag.doubts().size() - notes.size();
        if (more > 0) {
            notes.add("and " + more + " more");
        }
        String doubted = bag.doubts().isEmpty() ? PremisEvent.SUCCESS : PremisEvent.WARNING;
        String detail = "BagIt bag" + (place.equals(".") ? "" : " " + place) + " checked against its manifests";
        return PremisEvent.byStemma(
                "validation", time, detail, bag.faults().isEmpty() ? doubted : PremisEvent.FAIL, notes, whole);
    }

    private static <T> List<PremisEvent> comparisons(Bag.Result bag, Map<Path, Accession.Item<T>> items) {
        Map<Path, List<Bag.Comparison>> byFile = bag.comparisons().stream()
                .collect(Collectors.groupingBy(Bag.Comparison::file, LinkedHashMap::new, Collectors.toList()));
        List<PremisEvent> events = new ArrayList<>();
        byFile.forEach((file, comparisons) -> {
            Accession.Item<T> item = Objects.requireNonNull(items.get(file));
            List<String> differing = comparisons.stream()
                    .filter(each -> !each.same())
                    .map(each -> "The digest differs from that in " + each.manifest())
                    .distinct()
                    .toList();
            String manifests = comparisons.stream()
                    .map(Bag.Comparison::manifest)
                    .distinct()
                    .collect(Collectors.joining(", "));
            events.add(PremisEvent.byStemma(
                    "fixity check",
                    item.inspection().time(),
                    "Compared with the bag's " + manifests,
                    differing.isEmpty() ? PremisEvent.SUCCESS : PremisEvent.FAIL,
                    differing,
                    item.identifier()));
        });
        return events;
    }
}
