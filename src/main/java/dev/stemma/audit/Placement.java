package dev.stemma.audit;

import dev.stemma.api.Phrase;
import dev.stemma.describe.content.Listing;
import dev.stemma.query.Graphs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out which objects of the store are which files below the root. */
final class Placement {
    private final Root root;
    private final Successions successions;
    private final Map<Path, List<LocatedObject>> files = new HashMap<>();
    private final Set<Path> claimed = new HashSet<>();
    private final Set<Origin> placed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Placing> emptied = new ArrayList<>();
    private final List<Guess> guesses = new ArrayList<>();
    private final List<Origin> unplacedUnderRoot = new ArrayList<>();
    private final Map<LocatedObject, Expected> sampled;
    private final Map<String, List<Path>> folders;
    private final ForeignLocations foreign;
    private final Consumer<Phrase> notices;

    /** Places what is certain, and notes the guesses. No content is read. */
    Placement(Graphs graphs, Root root, Listing listing, List<Origin> origins, Consumer<Phrase> notices) {
        this.root = root;
        this.notices = notices;
        this.folders = Guess.folders(root, listing);
        this.successions = new Successions(graphs);
        this.foreign = new ForeignLocations(root, folders);
        Claims.each(graphs, root, origins, successions, this::consider);
        sampled = Expected.of(
                graphs,
                Stream.concat(guesses.stream(), foreign.candidates().stream().map(ForeignLocations.Candidate::guess))
                        .flatMap(guess -> guess.sample().spots().stream())
                        .map(Placing.Spot::known)
                        .toList());
    }

    private void consider(Origin origin, Claims claims) {
        Placing absolute = Placing.of(root, origin, root.top(), claims.absolute());
        absolute.spots().forEach(this::add);
        if (claims.relative().isEmpty()) {
            return;
        }
        Stream<Path> bases = origin.folder() != null
                ? Stream.of(origin.folder())
                : origin.files().stream().filter(file -> claims.mets()).map(Path::getParent);
        for (Path base :
                bases.filter(Objects::nonNull).filter(root::touches).distinct().toList()) {
            Placing placing = Placing.of(root, origin, base, claims.relative());
            if (placing.present()
                    || (origin.folder() != null && !placing.spots().isEmpty())) {
                accept(placing);
            } else if (!placing.spots().isEmpty()) {
                emptied.add(placing);
            }
        }
        foreign.add(origin, claims.relative());
        if (!placed.contains(origin)) {
            guesses.addAll(Guess.all(root, origin, claims, folders));
            if (absolute.spots().isEmpty()
                    && origin.files().stream().anyMatch(root::has)
                    && claims.relative().stream().anyMatch(Claim::firm)) {
                unplacedUnderRoot.add(origin);
            }
        }
    }

    /** Reads the samples, while the store is closed, and gives the objects at each path. */
    Map<Path, List<LocatedObject>> settle(StoreVisits visits, RootReader disk) {
        List<Guess.Score> scores = guesses.stream()
                .filter(guess -> !isContent(guess.sample().origin())
                        || guess.sample().documentFiles().findAny().isPresent())
                .filter(guess -> guess.clue() == Guess.Clue.INSIDE
                        || !claimed.contains(guess.sample().base()))
                .map(guess -> guess.score(sampled, disk))
                .sorted(Guess.Score.BEST_FIRST)
                .toList();
        List<Guess> likely = scores.stream()
                .filter(Guess.Score::convinces)
                .map(Guess.Score::guess)
                .toList();
        if (!likely.isEmpty()) {
            visits.ask(graphs -> acceptLikely(graphs, likely));
        }
        acceptForeign(disk);
        acceptEmptied();
        foreign.notices(found()).forEach(notices);
        Set<String> unplaced = new TreeSet<>();
        unplacedUnderRoot.stream()
                .filter(origin -> !placed.contains(origin) && !isContent(origin))
                .forEach(origin -> unplaced.add(origin.shown(root)));
        for (Guess.Score score : scores) {
            Placing sample = score.guess().sample();
            boolean near = score.matched() > 0 || score.guess().clue() == Guess.Clue.NAME;
            if (near && !placed.contains(sample.origin()) && !claimed.contains(sample.base())) {
                unplaced.add(sample.origin().shown(root));
            }
        }
        unplaced.forEach(name -> notices.accept(Audit.MESSAGES.phrase("notice.unplaced", name)));
        files.replaceAll((path, objects) -> objects.size() == 1
                ? objects
                : objects.stream()
                        .filter(known -> !successions.isSuperseded(known, objects))
                        .toList());
        return files;
    }

    /** A guess is dropped if another object has already been placed at one of its paths. */
    private boolean acceptLikely(Graphs graphs, List<Guess> likely) {
        Iterator<Guess> each = likely.iterator();
        List<Origin> origins =
                likely.stream().map(guess -> guess.sample().origin()).toList();
        Claims.each(graphs, root, origins, successions, (origin, claims) -> {
            Placing placing = Placing.of(root, origin, each.next().sample().base(), claims.relative());
            if (!placed.contains(origin) && placing.spots().stream().noneMatch(this::isTaken)) {
                accept(placing);
            }
        });
        return true;
    }

    /** An object that another of its locations has placed needs no guess. */
    private void acceptForeign(RootReader disk) {
        Set<LocatedObject> found = found();
        IdentityHashMap<Guess, Placing> wholes = new IdentityHashMap<>();
        foreign.candidates().forEach(each -> wholes.put(each.guess(), each.placing()));
        List<Guess.Score> scores = foreign.candidates().stream()
                .filter(each -> each.placing().spots().stream().anyMatch(spot -> !found.contains(spot.known())))
                .map(each -> each.guess().score(sampled, disk))
                .filter(Guess.Score::convinces)
                .sorted(Guess.Score.BEST_FIRST)
                .toList();
        for (Guess.Score score : scores) {
            Placing whole = Objects.requireNonNull(wholes.get(score.guess()));
            List<Placing.Spot> spots = whole.spots().stream()
                    .filter(spot -> !found.contains(spot.known()))
                    .toList();
            if (!spots.isEmpty() && spots.stream().noneMatch(this::isTaken)) {
                accept(new Placing(whole.origin(), whole.base(), spots, true, whole.leaving()));
                spots.forEach(spot -> found.add(spot.known()));
            }
        }
    }

    private Set<LocatedObject> found() {
        return files.values().stream().flatMap(List::stream).collect(Collectors.toCollection(HashSet::new));
    }

    private boolean isTaken(Placing.Spot spot) {
        List<LocatedObject> objects = files.getOrDefault(spot.path(), List.of());
        return !objects.isEmpty()
                && objects.stream()
                        .noneMatch(other -> other.file().equals(spot.known().file()));
    }

    /** If none of the files of a METS is beside it, they are missing, unless this METS is only a spare copy. */
    private void acceptEmptied() {
        Map<Path, Long> neighbours =
                emptied.stream().collect(Collectors.groupingBy(Placing::base, Collectors.counting()));
        List<Placing> lost = emptied.stream()
                .filter(placing -> placing.documentFiles().noneMatch(files::containsKey))
                .filter(placing -> placing.hasFolders(root)
                        || !(placed.contains(placing.origin())
                                || claimed.contains(placing.base())
                                || (placing.documentFiles().anyMatch(root::has)
                                        && neighbours.getOrDefault(placing.base(), 0L) > 1)))
                .toList();
        lost.forEach(this::accept);
    }

    /** True for a document that is itself a described file, as the METS of a transfer is in an AIP. */
    private boolean isContent(Origin origin) {
        return origin.files().stream().anyMatch(files::containsKey);
    }

    private void accept(Placing placing) {
        placed.add(placing.origin());
        claimed.add(placing.base());
        placing.spots().forEach(this::add);
        if (placing.leaving() > 0) {
            notices.accept(
                    Audit.MESSAGES.phrase("notice.leaving", placing.origin().shown(root), placing.leaving()));
        }
    }

    /** Of several descriptions of one object at one path, the last counts. */
    private void add(Placing.Spot spot) {
        files.merge(
                spot.path(),
                List.of(spot.known()),
                (old, one) -> Stream.concat(
                                old.stream()
                                        .filter(known -> !known.file()
                                                .equals(spot.known().file())),
                                one.stream())
                        .toList());
    }
}
