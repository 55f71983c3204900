package dev.stemma.audit;

import dev.stemma.files.WrittenPaths;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Locations that start with {@code old} are read under {@code folder}.
 *
 * @param old a folder as documents write it. Windows paths match in any of their forms, and in any case
 */
public record LocationMapping(String old, Path folder) {
    /** What follows {@code old} in a location, which must end at a whole step. */
    Optional<String> rest(String location) {
        boolean anyCase = WrittenPaths.windows(old).isPresent();
        List<String> start = steps(old);
        List<String> steps = steps(location);
        if (steps.size() < start.size()) {
            return Optional.empty();
        }
        for (int i = 0; i < start.size(); i++) {
            String step = steps.get(i);
            if (!same(start.get(i), step, anyCase)
                    && !same(WrittenPaths.decoded(start.get(i)), WrittenPaths.decoded(step), anyCase)) {
                return Optional.empty();
            }
        }
        return Optional.of(String.join("/", steps.subList(start.size(), steps.size())));
    }

    int depth() {
        return steps(old).size();
    }

    private static boolean same(String one, String other, boolean anyCase) {
        return anyCase ? one.equalsIgnoreCase(other) : one.equals(other);
    }

    private static List<String> steps(String written) {
        String path = WrittenPaths.windows(written)
                .orElseGet(() -> written.replaceFirst("(?i)^file:(//(localhost)?)?(?=/)", ""));
        // A backslash may be part of a name only in a path that starts with a slash.
        List<String> steps = List.of(path.split(path.startsWith("/") ? "/" : "[/\\\\]"));
        return steps.isEmpty() ? List.of("") : steps;
    }
}
