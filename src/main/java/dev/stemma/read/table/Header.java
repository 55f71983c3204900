package dev.stemma.read.table;

import dev.stemma.vocab.ApplicationProfile;
import dev.stemma.vocab.Column;
import dev.stemma.vocab.Kind;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Standard;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The row that names a sheet's columns, read as those of one kind of entity. */
record Header(Standard standard, Kind kind, int row, Map<Integer, List<Column>> meanings, List<String> hints) {

    static final int ROWS_SEARCHED = 10;
    private static final Pattern INDEX = Pattern.compile("\\[([1-9]\\d{0,3})]");
    private static final Pattern NOISE = Pattern.compile("(?U)[\\s*_]|" + INDEX.pattern());
    private static final Map<Kind, List<Column>> COLUMNS = new ConcurrentHashMap<>();

    /**
     * Finds the header row, and the kinds of entity that fit it best: none if no kind does, several if it is ambiguous.
     */
    static List<Header> find(@Nullable String sheet, List<Row> start, @Nullable String chosen) {
        List<String> hints = new ArrayList<>(List.of(key(Objects.toString(sheet, ""))));
        for (Row row : start.stream().limit(ROWS_SEARCHED).toList()) {
            List<Header> found = new ArrayList<>();
            for (Standard standard : row.cells.size() < 2
                    ? List.<Standard>of()
                    : Vocabulary.get().standards()) {
                for (Kind kind : standard.kinds()) {
                    List<Column> columns = COLUMNS.computeIfAbsent(kind, absent -> Column.of(standard, kind));
                    Map<Integer, List<Column>> meanings = new HashMap<>();
                    row.cells.forEach((at, text) -> meanings.put(at, meanings(columns, text)));
                    found.add(new Header(standard, kind, row.number, meanings, List.copyOf(hints)));
                }
            }
            found.removeIf(header -> !header.fits());
            if (!found.isEmpty()) {
                return best(found, chosen);
            }
            row.cells
                    .values()
                    .forEach(text ->
                            Stream.of(text.split("\\s+")).map(Header::key).forEach(hints::add));
        }
        return List.of();
    }

    /** Picks the best fit. A tie goes to PREMIS, and then to the most general kind of entity. */
    private static List<Header> best(List<Header> found, @Nullable String chosen) {
        Comparator<Header> better = Comparator.<Header, Boolean>comparing(header -> header.isOf(header.profile()))
                .thenComparing(header -> header.isOf(chosen))
                .thenComparingLong(Header::score)
                .thenComparing(header -> !header.standard.isBare());
        Header top = Collections.max(found, better);
        List<Header> tied = found.stream()
                .filter(header -> better.compare(header, top) == 0)
                .toList();
        return tied.stream()
                .filter(header -> tied.stream()
                        .noneMatch(other ->
                                !other.equals(header) && header.kind.classes().containsAll(other.kind.classes())))
                .toList();
    }

    /** The profile named in the sheet's name or in a row above the headers, if any. */
    @Nullable
    String profile() {
        return hints.stream()
                .filter(ApplicationProfile.names()::contains)
                .findFirst()
                .orElse(null);
    }

    private boolean isOf(@Nullable String profile) {
        List<Standard> bare = Vocabulary.get().standards().stream()
                .filter(each -> each.isBare() && each.profiles("", null).contains(Terms.iri(St.PROFILES + profile)))
                .toList();
        return profile != null && (bare.isEmpty() ? !standard.isBare() : bare.contains(standard));
    }

    private long known() {
        return meanings.values().stream().filter(each -> !each.isEmpty()).count();
    }

    private boolean named() {
        return kind.elements().stream().map(Header::key).anyMatch(hints::contains);
    }

    /**
     * Any inventory has columns such as size and format, so the table must also name the kind or have its identifier.
     */
    private boolean fits() {
        boolean identified = meanings.values().stream()
                .flatMap(List::stream)
                .anyMatch(column -> column.path().get(0).property().equals(kind.identifiedBy()));
        return known() >= 2 && known() * 2 >= meanings.size() && (identified || named());
    }

    private long score() {
        return known() * 2 + (named() ? 3 : 0);
    }

    static String key(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
        return NOISE.matcher(plain).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** The columns of this kind of entity that a header may mean. */
    List<Column> meaningsOf(String text) {
        return meanings(COLUMNS.computeIfAbsent(kind, absent -> Column.of(standard, kind)), text);
    }

    /** The columns that a header may mean. It may give only the last steps of a path; a match of a whole path wins. */
    private static List<Column> meanings(List<Column> columns, String text) {
        List<String> steps = List.of(key(text).split("/", -1));
        List<Column> ending =
                columns.stream().filter(each -> ends(each.path(), steps)).toList();
        List<Column> whole = ending.stream()
                .filter(each -> each.path().size() == steps.size())
                .toList();
        List<Column> exact = whole.stream()
                .filter(each -> each.name().equalsIgnoreCase(key(text)))
                .toList();
        if (!exact.isEmpty()) {
            return exact;
        }
        return whole.isEmpty() ? ending : whole;
    }

    private static boolean ends(List<Unit> path, List<String> steps) {
        int skipped = path.size() - steps.size();
        for (int i = steps.size() - 1; i >= 0 && skipped >= 0; i--) {
            Unit unit = path.get(skipped + i);
            String step = steps.get(i);
            if (Stream.concat(Stream.of(unit.name(), Column.name(unit)), unit.otherNames().stream())
                            .noneMatch(step::equalsIgnoreCase)
                    && !step.equalsIgnoreCase(unit.label().zh())
                    && !step.equalsIgnoreCase(unit.label().ja())) {
                return false;
            }
        }
        return skipped >= 0;
    }

    /** For each step of the column's path, which occurrence the header means: {@code fixity[2]} is the second. */
    static int[] occurrences(Column column, String text, int repeats, boolean ofUnit) {
        int[] numbers = new int[column.path().size()];
        Arrays.fill(numbers, 1);
        String[] steps = Normalizer.normalize(text, Normalizer.Form.NFKC).split("/", -1);
        for (int i = 0; i < steps.length; i++) {
            Matcher index = INDEX.matcher(steps[i]);
            if (index.find()) {
                numbers[numbers.length - steps.length + i] = Integer.parseInt(index.group(1));
            }
        }
        int elements = numbers.length - (column.unit().form() == Unit.Form.ATTRIBUTE ? 1 : 0);
        numbers[Math.max(0, elements - (ofUnit ? 1 : 2))] += repeats;
        return numbers;
    }
}
