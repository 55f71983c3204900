package dev.stemma.audit;

import dev.stemma.describe.content.Algorithm;
import dev.stemma.describe.content.Listing;
import dev.stemma.describe.content.Location;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A folder at which an origin's locations may start, and a sample of its files by which to tell. */
record Guess(Placing sample, Clue clue, boolean mets) {
    /** What speaks for the folder before any file is read. */
    enum Clue {
        NONE,
        /** The document lies in the folder, or a little below it. */
        INSIDE,
        /** The folder has the name of the document's representation. */
        NAME
    }

    /** How the sample fared. A file that differs only in content is among the {@code sized}. */
    record Score(Guess guess, int sampled, int matched, int differing, int sized) {
        static final Comparator<Score> BEST_FIRST = Comparator.comparing(
                        (Score score) -> score.guess.clue != Clue.NONE && score.isMajority())
                .thenComparingDouble(score -> (double) score.matched / score.sampled)
                .thenComparing(score -> score.guess.clue)
                .thenComparingInt(Score::matched)
                .reversed();

        boolean isMajority() {
            return matched * 2 > sampled;
        }

        boolean convinces() {
            boolean unrefuted = matched >= differing;
            return isMajority()
                    || switch (guess.clue) {
                        case NONE -> false;
                        // Many folders are called "scans". One damaged file must not hide a folder of one, though.
                        case NAME -> unrefuted || sampled == 1;
                        case INSIDE ->
                            guess.mets
                                    || (matched > 0 && unrefuted)
                                    || (sized > 0
                                            && guess.sample.origin().names().isEmpty());
                    };
        }
    }

    private static final int SAMPLE = 9;
    private static final int LEVELS_UP = 3;
    private static final int MOST_NAMESAKES = 20;
    private static final long SMALL = 4 << 20;

    /** The folders below the root that hold files at any depth, by name. */
    static Map<String, List<Path>> folders(Root root, Listing listing) {
        Set<Path> seen = new HashSet<>();
        Map<String, List<Path>> folders = new HashMap<>();
        for (Listing.File file : listing.files()) {
            for (Path at = file.path().getParent(); at != null && root.holds(at) && seen.add(at); at = at.getParent()) {
                folders.computeIfAbsent(Location.of(root.real(), at).name(), absent -> new ArrayList<>(1))
                        .add(at);
            }
        }
        return folders;
    }

    /** Only those folders in which something of the sample exists. */
    static List<Guess> all(Root root, Origin origin, Claims claims, Map<String, List<Path>> folders) {
        Map<Path, Clue> bases = new LinkedHashMap<>();
        List<Path> holders = new ArrayList<>(List.of(root.real()));
        for (Path file : origin.files()) {
            Path folder = file.getParent();
            if (folder != null && root.touches(folder)) {
                holders.add(folder);
                for (int up = 0; up <= LEVELS_UP && folder != null; up++, folder = folder.getParent()) {
                    if (up == 0 || folder.startsWith(root.real())) {
                        bases.put(folder, Clue.INSIDE);
                    }
                }
            }
        }
        bases.putIfAbsent(root.real(), Clue.NONE);
        bases.putIfAbsent(root.real().resolve("data"), Clue.NONE);
        for (String name : origin.names()) {
            if (!name.contains("/") && !name.matches("\\.*")) {
                Stream.concat(
                                holders.stream().map(holder -> Location.plain(holder, name)),
                                bases.keySet().stream()
                                        .filter(base -> Location.of(root.top(), base)
                                                .name()
                                                .equals(name)))
                        .toList()
                        .forEach(base -> bases.merge(
                                base, Clue.NAME, (old, named) -> claims.mets() && old == Clue.INSIDE ? old : named));
            }
        }
        for (String name : origin.names()) {
            namesakes(folders, name).forEach(base -> bases.putIfAbsent(base, Clue.NONE));
        }
        List<Claim> few = spread(claims.relative());
        List<Guess> guesses = new ArrayList<>();
        bases.forEach((base, clue) -> {
            if (root.touches(base) && Files.isDirectory(base, LinkOption.NOFOLLOW_LINKS)) {
                boolean sampled = clue == Clue.NONE && base.startsWith(root.real());
                Placing placing = Placing.of(root, origin, base, sampled ? few : claims.relative());
                if (placing.present()) {
                    guesses.add(of(placing, clue, claims.mets()));
                }
            }
        });
        return guesses;
    }

    static Guess of(Placing whole, Clue clue, boolean mets) {
        return new Guess(new Placing(whole.origin(), whole.base(), spread(whole.spots()), true, 0), clue, mets);
    }

    /** None if the name is so common that it says nothing. */
    static List<Path> namesakes(Map<String, List<Path>> folders, String name) {
        List<Path> namesakes = folders.getOrDefault(name, List.of());
        return namesakes.size() <= MOST_NAMESAKES ? namesakes : List.of();
    }

    private static <T> List<T> spread(List<T> all) {
        int count = Math.min(SAMPLE, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
                .toList();
    }

    /** Reads the small files of the sample, and the large ones until one matches. That one then speaks for the rest. */
    Score score(Map<LocatedObject, Expected> expected, RootReader disk) {
        int matched = 0;
        int differing = 0;
        int sized = 0;
        int empty = 0;
        int largeFailures = 0;
        boolean largeMatch = false;
        for (Placing.Spot spot : sample.spots()) {
            Expected wanted = expected.getOrDefault(spot.known(), Expected.NOTHING);
            long size = disk.size(spot.path());
            Set<Algorithm> algorithms = wanted.toCompute(size);
            if (size < 0) {
                continue;
            }
            sized += wanted.sizes().contains(size) ? 1 : 0;
            if (!wanted.allows(size)) {
                differing++;
            } else if (size == 0) {
                // Every empty file matches every other.
                empty++;
            } else if (!algorithms.isEmpty()) {
                boolean large = size > SMALL;
                boolean matches = (large && (largeMatch || largeFailures > 1))
                        ? largeMatch
                        : wanted.matches(disk.sample(spot.path(), algorithms));
                largeMatch |= large && matches;
                largeFailures += large && !matches ? 1 : 0;
                matched += matches ? 1 : 0;
                differing += matches ? 0 : 1;
            }
        }
        return new Score(this, Math.max(1, sample.spots().size() - empty), matched, differing, sized);
    }
}
