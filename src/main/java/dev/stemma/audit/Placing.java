package dev.stemma.audit;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * An origin's locations, read from one base folder.
 *
 * @param spots those below the root
 * @param present whether any of them is there
 * @param leaving how many lead out of the root from a base inside it
 */
record Placing(Origin origin, Path base, List<Spot> spots, boolean present, int leaving) {
    record Spot(Path path, LocatedObject known) {}

    static Placing of(Root root, Origin origin, Path base, List<Claim> claims) {
        boolean decodeFirst = claims.stream().anyMatch(claim -> claim.needsDecoding(root, base));
        List<Spot> spots = new ArrayList<>();
        int leaving = 0;
        boolean mixed = claims.stream().anyMatch(claim -> claim.firm() && claim.foreign() == null);
        for (Claim claim : claims) {
            if (mixed && claim.firm() && claim.namesServer(root, base)) {
                continue;
            }
            Path path = claim.resolve(root, base, decodeFirst);
            if (!root.holds(path)) {
                leaving += claim.firm() && base.startsWith(root.real()) && !claim.isAbsolute() ? 1 : 0;
            } else if (claim.firm() || (root.has(path) && !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))) {
                spots.add(new Spot(path, claim.known()));
            }
        }
        return new Placing(origin, base, spots, spots.stream().anyMatch(spot -> root.has(spot.path())), leaving);
    }

    /** The documents that lie, or lay, in the base folder. */
    Stream<Path> documentFiles() {
        return origin.files().stream().filter(file -> base.equals(file.getParent()));
    }

    /** True if one of the folders that held the files is still there. */
    boolean hasFolders(Root root) {
        return spots.stream()
                .filter(spot -> spot.path().startsWith(base) && spot.path().getNameCount() > base.getNameCount() + 1)
                .anyMatch(spot -> root.has(base.resolve(spot.path().getName(base.getNameCount()))));
    }
}
