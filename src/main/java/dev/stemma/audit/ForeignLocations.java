package dev.stemma.audit;

import dev.stemma.api.Phrase;
import dev.stemma.describe.content.Location;
import dev.stemma.files.WrittenPaths;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Locations on a drive or share that is not the root's, such as {@code C:\scans\a.tif} on Linux. They are never opened
 * as written. The folder that they have in common is looked for at the root, and a sample of digests must confirm it.
 */
final class ForeignLocations {
    /** All that one origin has on one volume, read from one folder, and the sample by which to tell. */
    record Candidate(Placing placing, Guess guess) {}

    private final Root root;
    private final Map<String, List<Path>> folders;
    private final List<Candidate> candidates = new ArrayList<>();
    private final Map<String, Set<LocatedObject>> byVolume = new TreeMap<>();
    private final Map<String, List<String>> commonFolders = new HashMap<>();

    ForeignLocations(Root root, Map<String, List<Path>> folders) {
        this.root = root;
        this.folders = folders;
    }

    void add(Origin origin, List<Claim> claims) {
        claims.stream()
                .filter(claim -> claim.foreign() != null)
                .collect(Collectors.groupingBy(claim -> volume(steps(claim)), LinkedHashMap::new, Collectors.toList()))
                .forEach((volume, onIt) -> add(origin, volume, onIt));
    }

    private void add(Origin origin, String volume, List<Claim> claims) {
        List<String> common = claims.stream()
                .map(ForeignLocations::steps)
                .map(steps -> steps.subList(0, steps.size() - 1))
                .reduce(ForeignLocations::common)
                .orElseThrow();
        List<Claim> relative = claims.stream()
                .map(claim ->
                        claim.relative(steps(claim).stream().skip(common.size()).collect(Collectors.joining("/"))))
                .toList();
        List<String> names = common.stream()
                .filter(step -> !step.isEmpty())
                .map(WrittenPaths::decoded)
                .toList();
        String name = names.isEmpty() ? "" : names.get(names.size() - 1);
        int before = candidates.size();
        for (Path base : bases(origin, names, name)) {
            if (root.touches(base) && Files.isDirectory(base, LinkOption.NOFOLLOW_LINKS)) {
                Placing placing = Placing.of(root, origin, base, relative);
                if (placing.present()) {
                    boolean named = String.valueOf(base.getFileName()).equalsIgnoreCase(name);
                    candidates.add(new Candidate(
                            placing, Guess.of(placing, named ? Guess.Clue.NAME : Guess.Clue.NONE, false)));
                }
            }
        }
        // A firm claim reads as a relative path too, and most often belongs to a package somewhere else.
        boolean near = candidates.size() > before;
        boolean beside = origin.files().stream().anyMatch(root::has);
        for (Claim claim : claims) {
            if (near || beside || !claim.firm()) {
                byVolume.computeIfAbsent(volume, absent -> new HashSet<>()).add(claim.known());
            }
        }
        commonFolders.merge(volume, common, ForeignLocations::common);
    }

    /** The root may stand for any folder on the way to the common one, or lie below that. */
    private Set<Path> bases(Origin origin, List<String> names, String name) {
        Set<Path> bases = new LinkedHashSet<>();
        for (int from = 0; from < names.size(); from++) {
            Path base = root.own(Location.plain(root.real(), String.join("/", names.subList(from, names.size()))));
            bases.add(root.inAnyCase(base).orElse(base));
        }
        for (Path above = root.real(); above != null; above = above.getParent()) {
            bases.add(above);
        }
        origin.files().stream().map(Path::getParent).filter(Objects::nonNull).forEach(bases::add);
        bases.addAll(Guess.namesakes(folders, name));
        return bases;
    }

    List<Candidate> candidates() {
        return candidates;
    }

    /** One for each volume with objects that were found nowhere below the root. */
    List<Phrase> notices(Set<LocatedObject> found) {
        List<Phrase> notices = new ArrayList<>();
        byVolume.forEach((volume, objects) -> {
            long left = objects.stream().filter(known -> !found.contains(known)).count();
            if (left > 0) {
                String folder = String.join("/", Objects.requireNonNull(commonFolders.get(volume)));
                notices.add(Audit.MESSAGES.phrase("notice.foreign", folder.isEmpty() ? "/" : folder, left));
            }
        });
        return notices;
    }

    private static List<String> steps(Claim claim) {
        return List.of(Objects.requireNonNull(claim.foreign()).split("/", -1));
    }

    private static String volume(List<String> steps) {
        boolean share =
                steps.size() > 4 && steps.get(0).isEmpty() && steps.get(1).isEmpty();
        return String.join("/", steps.subList(0, share ? 4 : 1)).toLowerCase(Locale.ROOT);
    }

    private static List<String> common(List<String> one, List<String> other) {
        int length = 0;
        while (length < Math.min(one.size(), other.size()) && one.get(length).equalsIgnoreCase(other.get(length))) {
            length++;
        }
        return one.subList(0, length);
    }
}
