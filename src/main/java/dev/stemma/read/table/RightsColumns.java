package dev.stemma.read.table;

import dev.stemma.vocab.Cell;
import dev.stemma.vocab.Column;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Says which rows of a table of rights are in doubt, so that no restriction is lost while a grant stands. */
final class RightsColumns {
    private static final Node RESTRICTIONS = St.term("Restrictions");
    private static final Node ALLOW = St.term("Allow");

    private final Map<Integer, Column> columns;
    private final Titles titles;
    private final @Nullable Unit grant;
    private final List<Integer> links;

    RightsColumns(Map<Integer, Column> columns, Titles titles) {
        this.columns = columns;
        this.titles = titles;
        grant = columns.values().stream()
                .map(column -> column.path().get(0))
                .filter(unit -> is(unit, "rightsGranted"))
                .findAny()
                .orElse(null);
        links = columns.keySet().stream()
                .filter(at -> passes(at, "linkingObjectIdentifier") && !passes(at, "linkingObjectRole"))
                .sorted()
                .toList();
    }

    private static boolean is(Unit unit, String name) {
        return Terms.localName(unit.property()).equals(name);
    }

    private boolean passes(int at, String name) {
        Column column = columns.get(at);
        return column != null && column.path().stream().anyMatch(unit -> is(unit, name));
    }

    /** The {@code rightsGranted} unit, if the table has any column inside it. */
    @Nullable
    Unit grant() {
        return grant;
    }

    /**
     * Whether an error cell must be stored as text and not dropped: a missing date would mean no time limit, and a
     * missing link would hide a rights statement.
     */
    static boolean needsText(Column column) {
        return column.unit().form() == Unit.Form.DATE
                || column.path().stream().anyMatch(unit -> is(unit, "linkingRightsStatementIdentifier"));
    }

    /**
     * Flags error text such as {@code #N/A}. CSV saves it as plain text, which must not pass for an act or identifier.
     */
    void addDoubts(Row row) {
        if (grant != null) {
            links.forEach(row::doubtErrorText);
            row.cells.keySet().stream().filter(at -> passes(at, "act")).forEach(row::doubtErrorText);
        }
    }

    /**
     * The first row that may hold a restriction but does not say for sure on which object; 0 if there is none. Such a
     * row puts every grant in the table in doubt.
     */
    int firstStrayRestriction(Sheet sheet) throws IOException {
        int[] found = {0};
        if (grant != null && !links.isEmpty()) {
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
        int surplus = titles.surplus(row);
        if (surplus != 0) {
            // Missing or extra separators at the end of a row are harmless. A half-filled link shows that cells have
            // shifted.
            long filled = links.stream().filter(row.cells::containsKey).count();
            boolean paired = links.stream().anyMatch(at -> passes(at, "linkingObjectIdentifierType"));
            return (paired ? filled % 2 == 1 : filled == 0) || row.cells.lastKey() > titles.texts.lastKey();
        }
        return links.stream().anyMatch(row.doubts::containsKey)
                && row.cells.keySet().stream().anyMatch(at -> mayRestrict(row, at));
    }

    private boolean mayRestrict(Row row, int at) {
        return !columns.containsKey(at)
                || passes(at, "termOfRestriction")
                || (passes(at, "restriction")
                        && !ALLOW.equals(Vocabulary.get().wordings().concept(RESTRICTIONS, row.shown(at))));
    }

    /** The cells or the row for which this row's grants are in doubt, as in {@code E3} or {@code 3:3}; or null. */
    @Nullable
    String unread(Row row, int stray) {
        if (grant == null) {
            return null;
        }
        for (var each : row.doubts.entrySet()) {
            int at = each.getKey();
            if (!(each.getValue().isWidest() && passes(at, "termOfRestriction")) && !passes(at, "rightsGrantedNote")) {
                return new Cell(row.number, at).letters() + row.number;
            }
        }
        int number = row.hidden || row.swallowedRow || titles.surplus(row) != 0 ? row.number : stray;
        return number == 0 ? null : number + ":" + number;
    }
}
