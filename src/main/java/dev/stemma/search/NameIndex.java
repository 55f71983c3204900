package dev.stemma.search;

import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.vocab.Terms;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;

/**
 * The names and identifiers of all entities but events, sorted and in memory. SPARQL can find a part of a name only by
 * reading every name.
 */
public final class NameIndex {
    private static final int BLOCK = 32;
    private static final int BUCKETS = 1 << 13;
    private static final int LONGEST_NAME = 500;
    private static final int FIRST_IDEOGRAPH = 0x2E80;

    private record Line(String iri, Set<EntityKind> kinds, String text) {}

    private final List<Line> lines;
    private final Map<EntityKind, int[]> kinds = new EnumMap<>(EntityKind.class);
    /** For each hash of three letters, or of one ideograph, the blocks of lines that have it. */
    private final BitSet[] blocks = new BitSet[BUCKETS];

    private NameIndex(List<Line> lines) {
        this.lines = lines;
        Arrays.setAll(blocks, bucket -> new BitSet());
        for (int i = 0; i < lines.size(); i++) {
            int block = i / BLOCK;
            buckets(lines.get(i).text(), bucket -> blocks[bucket].set(block));
        }
        for (EntityKind kind : listed()) {
            kinds.put(
                    kind,
                    IntStream.range(0, lines.size())
                            .filter(i -> lines.get(i).kinds().contains(kind))
                            .toArray());
        }
    }

    private static Set<EntityKind> listed() {
        return EnumSet.complementOf(EnumSet.of(EntityKind.EVENTS));
    }

    /** Absent if the store has more entities than the limit. */
    public static Optional<NameIndex> of(Graphs graphs, int limit) {
        Map<String, List<Node>> classes =
                Map.of("class", listed().stream().map(EntityKind::type).toList());
        if (!graphs.rows(Question.shipped("browse/any").slice(classes, true, limit, 1))
                .isEmpty()) {
            return Optional.empty();
        }
        Map<String, Draft> drafts = new HashMap<>();
        graphs.each(
                Question.shipped("browse/names").bind(classes),
                row -> drafts.computeIfAbsent(row.get("entity").toString(), iri -> new Draft())
                        .add(row));
        return Optional.of(new NameIndex(drafts.entrySet().stream()
                .map(entry -> Map.entry(
                        Folding.sortKey(entry.getValue().title()),
                        new Line(entry.getKey(), entry.getValue().kinds, entry.getValue().text)))
                .sorted(Map.Entry.<String, Line>comparingByKey()
                        .thenComparing(entry -> entry.getValue().iri()))
                .map(Map.Entry::getValue)
                .toList()));
    }

    private static final class Draft {
        private final Set<EntityKind> kinds = EnumSet.noneOf(EntityKind.class);
        private String name = "";
        private String text = "";

        void add(Binding row) {
            kinds.add(EntityKind.of(row.get("class")).orElseThrow());
            for (String column : List.of("name", "id")) {
                if (row.contains(column)) {
                    String value = Terms.string(row.get(column));
                    String folded = Folding.fold(value.substring(0, Math.min(value.length(), LONGEST_NAME)));
                    text = text.contains(folded) ? text : text + folded + "\n";
                    if (column.equals("name") && (name.isEmpty() || folded.compareTo(name) < 0)) {
                        name = folded;
                    }
                }
            }
        }

        String title() {
            return name.isEmpty() ? text : name;
        }
    }

    private static void buckets(String text, IntConsumer each) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_IDEOGRAPH) {
                each.accept(text.charAt(i) % BUCKETS);
            } else if (i + 2 < text.length()) {
                int letters = (text.charAt(i) * 257 + text.charAt(i + 1)) * 257 + text.charAt(i + 2);
                each.accept((letters * 0x9E3779B1) >>> Integer.numberOfLeadingZeros(BUCKETS - 1));
            }
        }
    }

    /** Absent for events. */
    public Optional<List<Node>> slice(EntityKind kind, long offset, int limit) {
        return Optional.ofNullable(kinds.get(kind))
                .map(members ->
                        nodes(Arrays.stream(members).skip(offset).limit(limit)).toList());
    }

    /** The entities that have every word of the text in some name or identifier, in order of name. */
    Stream<Node> containing(String text) {
        List<String> words = List.of(Folding.fold(text).strip().split("\\s+", -1));
        BitSet candidates = new BitSet();
        candidates.set(0, (lines.size() + BLOCK - 1) / BLOCK);
        words.forEach(word -> buckets(word, bucket -> candidates.and(blocks[bucket])));
        return nodes(candidates.stream()
                .flatMap(block -> IntStream.range(block * BLOCK, Math.min(lines.size(), (block + 1) * BLOCK)))
                .filter(i -> words.stream().allMatch(lines.get(i).text()::contains)));
    }

    private Stream<Node> nodes(IntStream numbers) {
        return numbers.mapToObj(i -> Terms.iri(lines.get(i).iri()));
    }
}
