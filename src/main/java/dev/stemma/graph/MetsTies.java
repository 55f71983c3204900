package dev.stemma.graph;

import dev.stemma.read.mets.Mets;
import dev.stemma.read.mets.Mets.Referrer;
import dev.stemma.read.mets.Mets.Section;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which objects the METS structure says a metadata section is about. Where it leaves a choice, there is no tie. */
final class MetsTies {
    // One amdSec may hold every object of a package, and every file may refer to it.
    private static final int MOST_CONSIDERED = 1000;

    private final Map<Section, Set<DistinctDescription>> objects = new HashMap<>();
    private final Map<Section, List<Referrer>> referrers = new HashMap<>();
    private final Map<Referrer, DistinctDescription> subjects = new HashMap<>();
    private final Map<DistinctDescription, List<Referrer>> files = new HashMap<>();

    MetsTies(Mets mets, List<Survey.Occurrence> occurrences) {
        for (Survey.Occurrence each : occurrences) {
            for (Section at = each.section();
                    at != null && each.known().classes.contains(Terms.OBJECT);
                    at = at.group()) {
                objects.computeIfAbsent(at, absent -> new LinkedHashSet<>(2)).add(each.known());
            }
        }
        for (Referrer referrer : mets.referrers()) {
            Set<DistinctDescription> described = new HashSet<>();
            for (Section section : referrer.sections()) {
                referrers.computeIfAbsent(section, absent -> new ArrayList<>(1)).add(referrer);
                objects.getOrDefault(section, Set.of()).stream()
                        .limit(MOST_CONSIDERED)
                        .forEach(described::add);
            }
            DistinctDescription subject = only(described);
            if (subject != null) {
                subjects.put(referrer, subject);
                if (referrer.isFile()) {
                    files.computeIfAbsent(subject, absent -> new ArrayList<>(1)).add(referrer);
                }
            }
        }
    }

    /** A file's bitstreams are described beside it, and do not make the choice of object ambiguous. */
    private static @Nullable DistinctDescription only(Set<DistinctDescription> candidates) {
        if (candidates.size() >= MOST_CONSIDERED) {
            return null;
        }
        List<DistinctDescription> left = candidates.stream()
                .filter(known -> candidates.size() == 1 || !known.classes.contains(Terms.BITSTREAM))
                .toList();
        return left.size() == 1 ? left.get(0) : null;
    }

    /** With {@code inherited}, what is said of a division or a group holds for every file in it. */
    Set<DistinctDescription> objectsOf(Section section, boolean inherited) {
        for (Section at = section; at != null; at = at.group()) {
            List<Referrer> referring = referrers.getOrDefault(at, List.of());
            Set<DistinctDescription> tied = new LinkedHashSet<>();
            referring.forEach(referrer -> tied.addAll(objectsOf(referrer, inherited)));
            if (!tied.isEmpty() || referring.stream().anyMatch(Referrer::isFile)) {
                return tied;
            }
            if (!referring.isEmpty()) {
                break;
            }
        }
        Section group = section.group() == null ? section : section.group();
        DistinctDescription only = only(objects.getOrDefault(group, Set.of()));
        return only == null || (only.classes.contains(Terms.FILE) && describesFiles(section)) ? Set.of() : Set.of(only);
    }

    /** A division of several files never stands for one of them, even if only that one is described. */
    private boolean describesFiles(Section section) {
        return referrers.getOrDefault(section, List.of()).stream()
                .anyMatch(referrer -> !referrer.files().isEmpty());
    }

    private Set<DistinctDescription> objectsOf(Referrer referrer, boolean inherited) {
        Set<DistinctDescription> tied = new LinkedHashSet<>();
        DistinctDescription own = subjects.get(referrer);
        if (own != null) {
            tied.add(own);
        }
        if (!referrer.isFile() && (own == null || inherited)) {
            Set<Referrer> held = new LinkedHashSet<>(referrer.files());
            if (inherited || held.size() == 1) {
                held.stream().map(subjects::get).filter(Objects::nonNull).forEach(tied::add);
            }
        }
        return tied;
    }

    /** Where the file section puts an object, if one file alone is that object. */
    List<String> locations(DistinctDescription object) {
        List<Referrer> claiming = files.getOrDefault(object, List.of());
        boolean file = object.classes.contains(Terms.FILE) || object.classes.size() == 1;
        return file && claiming.size() == 1 ? claiming.get(0).locations() : List.of();
    }
}
