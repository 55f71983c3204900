package dev.stemma.audit;

import dev.stemma.api.NotFoundException;
import dev.stemma.api.StemmaException;
import dev.stemma.describe.content.Listing;
import dev.stemma.describe.content.Location;
import dev.stemma.files.LocalFiles;
import dev.stemma.files.WrittenPaths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folder that is audited. Every path here is below its real path, which has no symbolic links. */
final class Root {
    /** A location, as a folder of this machine and the text that follows it. */
    record Start(Path folder, String rest) {}

    private final Path given;
    private final Path real;
    private final List<LocationMapping> mappings = new ArrayList<>();
    private final Map<Path, IOException> faults = new ConcurrentSkipListMap<>();
    private final Map<Path, Map<String, List<Path>>> childrenInLowerCase = new ConcurrentHashMap<>();

    /** @param folder as the user named it, which records may do too */
    Root(Path folder, List<LocationMapping> mappings) {
        given = folder.toAbsolutePath().normalize();
        real = realFolder(folder);
        mappings.forEach(each -> this.mappings.add(new LocationMapping(each.old(), realFolder(each.folder()))));
        this.mappings.sort(Comparator.comparingInt(LocationMapping::depth).reversed());
    }

    private static Path realFolder(Path folder) {
        try {
            if (!Files.readAttributes(folder, BasicFileAttributes.class).isDirectory()) {
                throw new NotFoundException(folder + ": not a folder");
            }
            return folder.toRealPath();
        } catch (IOException e) {
            throw new StemmaException(folder + ": " + Listing.unreadable(e).en(), e);
        }
    }

    Path real() {
        return real;
    }

    /** The top of the root's file system, drive or share. */
    Path top() {
        return Objects.requireNonNull(real.getRoot());
    }

    boolean holds(Path path) {
        return path.startsWith(real) && !path.equals(real);
    }

    /** True if a relative location that starts at this folder may be below the root. */
    boolean touches(Path folder) {
        return folder.startsWith(real) || real.startsWith(folder);
    }

    /** Rewrites a path below the root as the user named it to one below the root's real path. */
    Path own(Path path) {
        Path normal = path.normalize();
        return normal.startsWith(given) && !normal.startsWith(real) ? real.resolve(given.relativize(normal)) : normal;
    }

    /** By the longest mapping that fits. */
    Optional<Start> mapped(String location) {
        return mappings.stream()
                .flatMap(each -> each.rest(location).map(rest -> new Start(each.folder(), rest)).stream())
                .findFirst();
    }

    /**
     * Empty unless an absolute path is on the root's own file system, drive or share. So no other share is ever opened.
     * Where two slashes may start a share, the path must also lead into the root.
     */
    Optional<Start> start(String absolute) {
        if (LocalFiles.WINDOWS) {
            return Stream.of(top(), Objects.requireNonNull(given.getRoot()))
                    .flatMap(top -> new LocationMapping(top.toString(), top)
                            .rest(absolute).map(rest -> new Start(top, rest)).stream())
                    .findFirst();
        }
        boolean here = WrittenPaths.windows(absolute).isEmpty()
                || holds(own(Location.encoded(top(), absolute.replaceFirst("^/+", ""))));
        return absolute.startsWith("/") && here ? Optional.of(new Start(top(), absolute)) : Optional.empty();
    }

    /** As {@link #own}, for a path of the catalogue, which may have reached the root through another link. */
    Optional<Path> imported(String path) {
        return mapped(path)
                .or(() -> start(path))
                .map(start -> withLinksResolved(
                        own(Location.plain(start.folder(), start.rest().replaceFirst("^/+", "")))));
    }

    private Path withLinksResolved(Path own) {
        if (own.startsWith(real)) {
            return own;
        }
        for (Path above = own.getParent(); above != null; above = above.getParent()) {
            try {
                return above.toRealPath().resolve(above.relativize(own));
            } catch (IOException outOfReach) {
                // It is outside the root as written, and the next folder up may still be a link into it.
            }
        }
        return own;
    }

    /** True if anything below the root has this name. If a fault prevents the answer, it is added to the {@link #faults}. */
    boolean has(Path path) {
        try {
            return holds(path)
                    && Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS) != null;
        } catch (IOException e) {
            note(path, e);
            return false;
        }
    }

    /** The one path below the root that matches this one when case is ignored. */
    Optional<Path> inAnyCase(Path path) {
        if (!holds(path)) {
            return Optional.empty();
        }
        Path at = real;
        for (Path step : real.relativize(path)) {
            List<Path> alike = has(at.resolve(step))
                    ? List.of(at.resolve(step))
                    : childrenInLowerCase.computeIfAbsent(at, this::children).getOrDefault(lowerCase(step), List.of());
            if (alike.size() != 1) {
                return Optional.empty();
            }
            at = alike.get(0);
        }
        return Optional.of(at);
    }

    private Map<String, List<Path>> children(Path folder) {
        if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> children = Files.list(folder)) {
                return children.collect(Collectors.groupingBy(Root::lowerCase));
            } catch (IOException e) {
                note(folder, e);
            } catch (UncheckedIOException e) {
                note(folder, Objects.requireNonNull(e.getCause()));
            }
        }
        return Map.of();
    }

    private static String lowerCase(Path path) {
        return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    }

    /** Records a failure to look at a path, unless it only means that nothing is there. */
    void note(Path path, IOException failure) {
        if (!(failure instanceof RootReader.Refused) && !LocalFiles.showsAbsence(failure, path)) {
            faults.putIfAbsent(path, failure);
        }
    }

    /** The paths at which a known file was looked for, and a fault hid the answer. */
    Map<Path, IOException> faults() {
        return faults;
    }

    String shown(Path path) {
        return path.startsWith(real) ? Location.shown(real, path) : Location.absolute(path);
    }
}
