package dev.stemma.read.table;

import dev.stemma.read.Note;
import dev.stemma.read.Unreadable;
import dev.stemma.read.table.CellDoubt.Cause;
import dev.stemma.read.xml.Element;
import dev.stemma.read.xml.EntityFinder;
import dev.stemma.vocab.Column;
import dev.stemma.vocab.Namespace;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Turns each row into the XML element that says the same, so that the XML reader can read tables too. */
final class RowReader {
    /** Where a column's values go. Each key names one step of the column's path and its occurrence. */
    private record Target(Column column, List<String> keys) {
        static Target of(Column column, int[] occurrences) {
            List<String> keys = new ArrayList<>();
            for (int i = 0; i < occurrences.length; i++) {
                keys.add((i == 0 ? "" : keys.get(i - 1))
                        + '/'
                        + column.path().get(i).name()
                        + ' '
                        + occurrences[i]);
            }
            return new Target(column, keys);
        }
    }

    private static final Pattern DAY = Pattern.compile(
            "(\\d{4}) ?[年/.-] ?(\\d\\d?) ?[月/.-] ?(\\d\\d?) ?日?(?: +(\\d\\d?):(\\d\\d)(?::(\\d\\d))?)?");

    private final Sheet sheet;
    private final Header header;
    private final Titles titles;
    private final SecretColumns secrets;
    private final Map<Integer, Target> targets = new HashMap<>();
    private final Map<Integer, Column> columns = new HashMap<>();
    private final Map<Integer, String> unknownNames = new HashMap<>();
    private final RightsColumns rights;
    private final ObjectLinks links;
    private final Namespace namespace;
    private final @Nullable Node profile;
    private boolean hiddenReported;
    private final Set<Integer> unknownReported = new HashSet<>();

    RowReader(Sheet sheet, Header header, Titles titles) throws Unreadable {
        this.sheet = sheet;
        this.header = header;
        this.titles = titles;
        secrets = new SecretColumns(titles);
        profile = header.profile() == null ? null : Terms.iri(St.PROFILES + header.profile());
        List<Namespace> spaces = header.standard().namespaces();
        namespace = spaces.stream()
                .filter(each -> profile == null || each.profile().equals(profile))
                .findFirst()
                .orElse(spaces.stream().filter(each -> !each.legacy()).reduce(spaces.get(0), (first, last) -> last));
        for (var title : titles.texts.entrySet()) {
            assignTarget(title.getKey(), title.getValue());
        }
        targets.forEach((at, target) -> columns.put(at, target.column()));
        rights = new RightsColumns(columns, titles);
        Map<Integer, String> containers = new HashMap<>();
        targets.forEach((at, target) -> containers.put(at, target.keys().get(0)));
        links = new ObjectLinks(header.kind(), columns, containers, titles, sheet);
    }

    private void assignTarget(int at, String title) throws Unreadable {
        List<Column> meanings = header.meaningsOf(title);
        if (meanings.size() > 1) {
            String paths = meanings.stream().limit(4).map(Column::name).collect(Collectors.joining(", "));
            throw new Unreadable(Tables.line(header.row(), at), "table-header", title, paths).inSheet(sheet.name());
        }
        // The same header twice in a row repeats the unit. With other columns between, it repeats the container.
        boolean twin = at > 1 && title.equals(titles.texts.get(at - 1));
        for (int repeats = 0; !meanings.isEmpty() && !targets.containsKey(at); repeats++) {
            int[] numbers = Header.occurrences(meanings.get(0), title, repeats, twin);
            Target target = Target.of(meanings.get(0), numbers);
            if (!targets.containsValue(target)) {
                targets.put(at, target);
            }
        }
    }

    void read(EntityFinder finder) throws IOException {
        // The newest version of the standard comes first. An older one is chosen only if it has more of the row's
        // units.
        finder.profiles = profile != null
                ? List.of(profile)
                : Stream.concat(Stream.of(namespace.profile()), header.standard().profiles("", null).stream())
                        .distinct()
                        .toList();
        finder.sheet = sheet.name();
        int stray = rights.firstStrayRestriction(sheet);
        if (stray > 0) {
            finder.notes.add(new CellDoubt(Cause.UNKNOWN_OBJECT, null).note(stray, sheet.name()));
        }
        int whole = links.firstStrayWhole();
        if (whole > 0) {
            finder.notes.add(new CellDoubt(Cause.UNKNOWN_PART, null).note(whole, sheet.name()));
        }
        sheet.read(row -> {
            if (titles.isData(row)) {
                entity(row, Math.max(stray, whole), finder);
            }
            return true;
        });
    }

    private void entity(Row row, int stray, EntityFinder finder) throws IOException {
        titles.addDoubts(row);
        rights.addDoubts(row);
        links.addDoubts(row);
        String unread = rights.unread(row, stray);
        String unreadLink = rights.grant() == null ? links.unread(row, stray) : null;
        report(row, finder.notes);
        Element entity = new Element(
                null, namespace.uri(), "", header.kind().elements().get(0), row.number, new ArrayList<>(), Map.of());
        Map<String, Element> made = new HashMap<>();
        Unit grant = rights.grant();
        List<Integer> unknownColumns = new ArrayList<>();
        row.cells.forEach((at, text) -> {
            Target target = targets.get(at);
            CellDoubt doubt = row.doubts.get(at);
            if (target == null) {
                unknownColumns.add(at);
                if (grant == null) {
                    addUnknown(entity, row, at);
                }
            } else if (doubt == null || !doubt.hasNoValue() || RightsColumns.needsText(target.column())) {
                place(entity, made, target, text, Tables.line(row.number, at));
            }
        });
        if (grant != null && (unread != null || !unknownColumns.isEmpty())) {
            doubtGrants(entity, namespace.nameOf(grant), unread, row, unknownColumns);
        }
        if (grant != null) {
            unknownColumns.stream()
                    .filter(unknownReported::add)
                    .forEach(at -> finder.notes.add(
                            new CellDoubt(Cause.UNKNOWN_COLUMN, null).note(Tables.line(row.number, at), sheet.name())));
        }
        if (unreadLink != null) {
            entity.attributes.add(new Element.Attribute("", "", Terms.localName(St.DOUBTFUL_LINK), unreadLink));
        }
        finder.entity(header.standard(), header.kind(), entity, null);
    }

    /**
     * Puts the doubt and the unknown columns into each grant, since a grant with unread content allows nothing. An
     * unknown column might hold a restriction.
     */
    private void doubtGrants(
            Element entity, String name, @Nullable String unread, Row row, List<Integer> unknownColumns) {
        List<Element> grants =
                entity.children.stream().filter(each -> each.name.equals(name)).toList();
        for (Element grant : grants.isEmpty() ? List.of(child(entity, name, row.number)) : grants) {
            grant.text = Objects.toString(unread, "");
            unknownColumns.forEach(at -> addUnknown(grant, row, at));
        }
    }

    private void addUnknown(Element parent, Row row, int at) {
        String name = unknownNames.computeIfAbsent(at, absent -> unknownName(titles.texts.getOrDefault(at, "column")));
        child(parent, name, Tables.line(row.number, at)).text = row.shown(at);
    }

    /** Notes what is in doubt, and takes out the cells into which a secret may have moved. */
    private void report(Row row, List<Note> notes) throws IOException {
        boolean shiftedLink = links.mayBeShifted(row);
        if (secrets.withhold(row)) {
            notes.add(new CellDoubt(Cause.SHIFTED_SECRET, null).note(row.number, sheet.name()));
        } else if (rights.grant() != null && titles.surplus(row) != 0) {
            notes.add(new CellDoubt(Cause.RAGGED, null).note(row.number, sheet.name()));
        } else if (shiftedLink) {
            notes.add(new CellDoubt(Cause.SHIFTED_LINK, null).note(row.number, sheet.name()));
        }
        for (int at : row.cells.keySet()) {
            if (!hiddenReported && (row.hidden || sheet.hides(at))) {
                hiddenReported = true;
                notes.add(new CellDoubt(Cause.HIDDEN, null)
                        .note(Tables.line(row.number, row.hidden ? 0 : at), sheet.name()));
            }
        }
        for (var each : row.doubts.entrySet()) {
            int line = Tables.line(row.number, each.getKey());
            Cause cause = each.getValue().cause();
            if (cause == Cause.UNSAVED) {
                throw new Unreadable(line, "formula", null).inSheet(sheet.name());
            }
            Column column = columns.get(each.getKey());
            // In a column that is not a date, it does not matter whether the format shows a month or a day.
            if (cause != Cause.DAY_OR_MONTH || (column != null && column.unit().form() == Unit.Form.DATE)) {
                CellDoubt doubt = secrets.touch(row, each.getKey()) ? new CellDoubt(cause, null) : each.getValue();
                notes.add(doubt.note(line, sheet.name()));
            }
        }
    }

    private void place(Element entity, Map<String, Element> made, Target target, String text, int line) {
        Matcher day = target.column().unit().form() == Unit.Form.DATE ? DAY.matcher(text) : null;
        String value = day != null && day.matches() ? iso(day) : text;
        Element element = entity;
        for (int i = 0; i < target.keys().size(); i++) {
            Unit unit = target.column().path().get(i);
            if (unit.form() == Unit.Form.ATTRIBUTE) {
                element.attributes.add(new Element.Attribute("", "", unit.name(), value));
                return;
            }
            Element parent = element;
            element = made.computeIfAbsent(target.keys().get(i), absent -> child(parent, namespace.nameOf(unit), line));
        }
        element.text = value;
    }

    /**
     * Spreadsheets rewrite dates in their locale's form on saving, so converting to ISO loses nothing that was typed.
     */
    private static String iso(Matcher date) {
        String day = date.group(1) + "-" + twoDigits(date.group(2)) + "-" + twoDigits(date.group(3));
        return date.group(4) == null
                ? day
                : day + "T" + twoDigits(date.group(4)) + ":" + date.group(5) + ":"
                        + Objects.toString(date.group(6), "00");
    }

    private static String twoDigits(String number) {
        return number.length() == 1 ? "0" + number : number;
    }

    /**
     * An XML name for an unknown column. It is never a unit's name, unless the column names a secret, which must still
     * be recognised and withheld.
     */
    private String unknownName(String title) {
        String bare = title.replaceAll("\\[\\d+]|\\*", "").strip();
        String last = bare.substring(bare.lastIndexOf('/') + 1);
        for (Unit unit : Vocabulary.get().units()) {
            if (unit.secret()
                    && List.of(unit.name(), unit.label().zh(), unit.label().ja())
                            .contains(last)) {
                return unit.name();
            }
        }
        String name = (Vocabulary.get().namesSecret(last) ? last : bare).replaceAll("[^\\p{L}\\d]", "_");
        boolean usable = name.matches("\\p{L}.*")
                && !header.standard().children(header.kind().node()).containsKey(name);
        return usable ? name : "_" + name;
    }

    private Element child(Element parent, String name, int line) {
        Element child = new Element(parent, namespace.uri(), "", name, line, new ArrayList<>(), Map.of());
        parent.children.add(child);
        return child;
    }
}
