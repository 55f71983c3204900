package dev.stemma.audit;

import dev.stemma.describe.content.Algorithm;
import dev.stemma.query.Batches;
import dev.stemma.query.Graphs;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;

/**
 * What the record says of a file's bytes on disk: its outermost composition level.
 *
 * @param unknown the names of algorithms that cannot be computed
 */
record Expected(Set<Long> sizes, Map<Algorithm, Set<String>> digests, Set<String> unknown) {
    static final Expected NOTHING = new Expected(Set.of(), Map.of(), Set.of());

    private static final long SMALL = 16 << 20;
    private static final Pattern NUMBER = Pattern.compile("\\+?\\d{1,18}");

    /** Unrelated packages reuse identifiers, so other documents count only where the locating one has no digest. */
    static Map<LocatedObject, Expected> of(Graphs graphs, List<LocatedObject> objects) {
        Map<Node, List<Binding>> rows = Batches.of(graphs, "audit/characteristics", "file")
                .byNode(objects.stream().map(LocatedObject::file).distinct().toList());
        Map<String, Optional<Algorithm>> algorithms = new HashMap<>();
        Map<LocatedObject, Expected> expected = new HashMap<>();
        for (LocatedObject known : objects) {
            List<Binding> all = rows.getOrDefault(known.file(), List.of());
            List<Binding> own = all.stream()
                    .filter(row -> known.document().equals(row.get("document")))
                    .toList();
            expected.put(known, read(own.stream().anyMatch(row -> row.contains("digest")) ? own : all, algorithms));
        }
        return expected;
    }

    private static Expected read(List<Binding> rows, Map<String, Optional<Algorithm>> algorithms) {
        long outermost = rows.stream().mapToLong(Expected::level).max().orElse(0);
        Expected expected = new Expected(new TreeSet<>(), new EnumMap<>(Algorithm.class), new TreeSet<>());
        for (Binding row : rows) {
            if (level(row) == outermost) {
                number(row, "size").ifPresent(expected.sizes::add);
                if (row.contains("digest")) {
                    String wording = StoreVisits.text(row, "algorithm");
                    algorithms
                            .computeIfAbsent(wording, Algorithm::named)
                            .ifPresentOrElse(
                                    algorithm -> expected.digests
                                            .computeIfAbsent(algorithm, absent -> new TreeSet<>())
                                            .add(StoreVisits.text(row, "digest")),
                                    () -> expected.unknown.add(wording.isEmpty() ? "?" : wording));
                }
            }
        }
        return expected;
    }

    private static long level(Binding row) {
        return number(row, "level").orElse(0L);
    }

    private static Optional<Long> number(Binding row, String name) {
        return Optional.of(StoreVisits.text(row, name))
                .filter(NUMBER.asMatchPredicate())
                .map(Long::valueOf);
    }

    boolean allows(long size) {
        return sizes.isEmpty() || sizes.contains(size);
    }

    /** For a large file only the strongest: a second digest would cost more than the reading, and prove no more. */
    Set<Algorithm> toCompute(long size) {
        return size <= SMALL || digests.isEmpty() ? digests.keySet() : Set.of(Collections.max(digests.keySet()));
    }

    boolean matches(Map<Algorithm, String> found) {
        return !found.isEmpty()
                && found.entrySet().stream()
                        .allMatch(each -> wrong(each.getKey(), each.getValue()).isEmpty());
    }

    /** A recorded digest that is not the computed one. */
    Optional<String> wrong(Algorithm algorithm, String hex) {
        return digests.getOrDefault(algorithm, Set.of()).stream()
                .filter(written -> !algorithm.matches(written, hex))
                .findFirst();
    }
}
