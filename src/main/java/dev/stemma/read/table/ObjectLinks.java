package dev.stemma.read.table;

import dev.stemma.vocab.BackboneRule;
import dev.stemma.vocab.Cell;
import dev.stemma.vocab.Column;
import dev.stemma.vocab.Kind;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of a table of objects whose links to rights or to other objects may have been misread. Losing such a
 * link could hide a restriction.
 */
final class ObjectLinks {
    private static final Set<String> TO_RULES = Set.of("linkingRightsStatementIdentifier", "rights", "accesses");
    private static final Set<String> TO_OBJECTS = Set.of("relationship", "relations");
    private static final Set<String> SUBTYPES = Set.of("relationshipSubType", "relationsTypeAttribute");
    private static final Set<Node> TO_PART = subtypes(true);
    private static final Set<Node> TO_WHOLE = subtypes(false);

    /** The columns of one link. */
    private static final class Link {
        final List<Integer> all = new ArrayList<>();
        final List<Integer> types = new ArrayList<>();
        final List<Integer> values = new ArrayList<>();
        boolean toObject;
        int subtype;
    }

    private final Map<Integer, Column> columns;
    private final Titles titles;
    private final Sheet sheet;
    private final Map<String, Link> links = new HashMap<>();
    private final SortedSet<Integer> linking = new TreeSet<>();
    private final List<Integer> identifying = new ArrayList<>();

    /** Columns with the same container are parts of one link. */
    ObjectLinks(Kind kind, Map<Integer, Column> columns, Map<Integer, String> containers, Titles titles, Sheet sheet) {
        this.columns = columns;
        this.titles = titles;
        this.sheet = sheet;
        if (kind.classes().contains(Terms.OBJECT)) {
            new TreeMap<>(columns).forEach((at, column) -> sort(at, column, containers.getOrDefault(at, ""), kind));
        }
    }

    private void sort(int at, Column column, String container, Kind kind) {
        String top = Terms.localName(column.path().get(0).property());
        String name = Terms.localName(column.unit().property());
        if (column.path().get(0).property().equals(kind.identifiedBy())) {
            identifying.add(at);
        } else if ((TO_RULES.contains(top) || TO_OBJECTS.contains(top)) && !name.matches("relatedEvent.*|.*Sequence")) {
            Link link = links.computeIfAbsent(container, absent -> new Link());
            link.toObject = TO_OBJECTS.contains(top);
            link.all.add(at);
            linking.add(at);
            if (SUBTYPES.contains(name)) {
                link.subtype = at;
            } else if (name.endsWith("IdentifierType")) {
                link.types.add(at);
            } else if (name.endsWith("IdentifierValue") || name.equals(top)) {
                link.values.add(at);
            }
        }
    }

    private static Set<Node> subtypes(boolean toPart) {
        return Vocabulary.get().rules().stream()
                .filter(rule -> Terms.localName(rule.states()).equals("hasPart")
                        && rule.from().isEmpty() == toPart)
                .map(BackboneRule::when)
                .flatMap(List::stream)
                .flatMap(List::stream)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** Flags error text such as {@code #N/A}. CSV saves it as plain text, which must not be taken for an identifier. */
    void addDoubts(Row row) {
        if (!links.isEmpty()) {
            linking.forEach(row::doubtErrorText);
            identifying.forEach(row::doubtErrorText);
        }
    }

    /** The first row that may have parts but whose links do not say for sure which; 0 if there is none. */
    int firstStrayWhole() throws IOException {
        int[] found = {0};
        if (links.values().stream().anyMatch(link -> link.toObject)) {
            sheet.read(row -> {
                titles.addDoubts(row);
                addDoubts(row);
                found[0] = titles.isData(row) && isStray(row) ? row.number : 0;
                return found[0] == 0;
            });
        }
        return found[0];
    }

    private boolean isStray(Row row) {
        if (row.swallowedRow) {
            return true;
        }
        // Parts refer to their whole by its identifier, so a row whose cells have shifted may lose its parts too.
        boolean ragged = titles.surplus(row) != 0;
        boolean nameless = identifying.stream().anyMatch(row.doubts::containsKey);
        return links.values().stream()
                .filter(link -> counts(link, row))
                .anyMatch(link -> (ragged && isBroken(link, row))
                        || (nameless && filled(link.all, row) > 0)
                        || (link.all.stream().anyMatch(row.doubts::containsKey) && mayLeadToPart(link, row)));
    }

    private boolean mayLeadToPart(Link link, Row row) {
        Node subtype = subtype(link, row);
        return link.toObject && (subtype == null || TO_PART.contains(subtype));
    }

    /** Whether the link could pass a restriction on. False for a relationship such as a derivation. */
    private boolean counts(Link link, Row row) {
        Node subtype = subtype(link, row);
        return subtype == null || TO_PART.contains(subtype) || TO_WHOLE.contains(subtype);
    }

    private @Nullable Node subtype(Link link, Row row) {
        Column column = columns.get(link.subtype);
        Node scheme = column == null ? null : column.unit().scheme();
        String text = row.cells.get(link.subtype);
        return scheme == null || text == null || row.doubts.containsKey(link.subtype)
                ? null
                : Vocabulary.get().wordings().concept(scheme, text);
    }

    private static long filled(List<Integer> columns, Row row) {
        return columns.stream().filter(row.cells::containsKey).count();
    }

    private static boolean isBroken(Link link, Row row) {
        long values = filled(link.values, row);
        return filled(link.all, row) > 0
                && (values == 0 || (!link.types.isEmpty() && filled(link.types, row) != values));
    }

    /** True if a missing or stray separator may have moved a link out of its columns. */
    boolean mayBeShifted(Row row) {
        int surplus = titles.surplus(row);
        if (links.isEmpty() || (surplus == 0 && !row.swallowedRow)) {
            return false;
        }
        // The row has too few cells. That is harmless only if each link is complete or absent, and no other column's
        // text can have shifted into one.
        return surplus > 0
                || row.swallowedRow
                || links.values().stream()
                        .anyMatch(link -> isBroken(link, row)
                                || link.values.stream()
                                        .anyMatch(at -> link.types.isEmpty()
                                                ? row.cells.ceilingKey(at - 1) != null
                                                : row.cells.containsKey(at) && !linking.contains(at + 1)));
    }

    /** The cell or the row for which this object's links are in doubt, as in {@code E3} or {@code 3:3}; or null. */
    @Nullable
    String unread(Row row, int stray) throws IOException {
        for (int at : linking) {
            boolean hidden = row.cells.containsKey(at) && (row.hidden || sheet.hides(at));
            if ((hidden || row.doubts.containsKey(at))
                    && links.values().stream().anyMatch(link -> link.all.contains(at) && counts(link, row))) {
                return new Cell(row.number, at).letters() + row.number;
            }
        }
        int number = mayBeShifted(row) ? row.number : stray;
        return number == 0 ? null : number + ":" + number;
    }
}
