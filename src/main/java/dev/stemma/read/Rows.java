package dev.stemma.read;

import dev.stemma.vocab.Column;
import dev.stemma.vocab.Namespace;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Turns each row into the element that its XML would give, so that one reader serves both. */
final class Rows {
    private record Target(Column column, List<Integer> occurrences) {}

    private static final Pattern DAY = Pattern.compile(
            "(\\d{4}) ?[年/.-] ?(\\d\\d?) ?[月/.-] ?(\\d\\d?) ?日?(?: +(\\d\\d?):(\\d\\d)(?::(\\d\\d))?)?");

    private final Sheet sheet;
    private final Header header;
    private final Map<Integer, String> titles;
    private final Map<Integer, Target> targets = new HashMap<>();
    private final Namespace namespace;
    private final @Nullable Node profile;

    Rows(Sheet sheet, Header header) throws Unreadable {
        this.sheet = sheet;
        this.header = header;
        titles = Objects.requireNonNull(sheet.rows().get(header.row()));
        profile = header.profile() == null ? null : Terms.iri(St.PROFILES + header.profile());
        List<Namespace> spaces = header.standard().namespaces();
        namespace = spaces.stream()
                .filter(each -> profile == null || each.profile().equals(profile))
                .findFirst()
                .orElse(spaces.stream().filter(each -> !each.legacy()).reduce(spaces.get(0), (first, last) -> last));
        for (var title : titles.entrySet()) {
            aim(title.getKey(), title.getValue());
        }
    }

    private void aim(int at, String title) throws Unreadable {
        List<Column> meanings = header.meanings().getOrDefault(at, List.of());
        if (meanings.size() > 1) {
            String paths = meanings.stream().limit(4).map(Column::name).collect(Collectors.joining(", "));
            throw new Unreadable(Tables.line(header.row(), at), "table-header", title, paths).inSheet(sheet.name());
        }
        // A header next to its twin repeats the unit. Any other repeated header repeats the container.
        boolean twin = at > 1 && title.equals(titles.get(at - 1));
        for (int repeats = 0; !meanings.isEmpty() && !targets.containsKey(at); repeats++) {
            int[] numbers = Header.occurrences(meanings.get(0), title, repeats, twin);
            Target target =
                    new Target(meanings.get(0), Arrays.stream(numbers).boxed().toList());
            if (!targets.containsValue(target)) {
                targets.put(at, target);
            }
        }
    }

    void read(EntityFinder finder) throws IOException {
        // The newest version comes first, and an older one counts only if it knows more of the row's units.
        finder.profiles = profile != null
                ? List.of(profile)
                : Stream.concat(Stream.of(namespace.profile()), header.standard().profiles("", null).stream())
                        .distinct()
                        .toList();
        finder.sheet = sheet.name();
        for (var row : sheet.rows().tailMap(header.row() + 1).entrySet()) {
            if (row.getValue().equals(titles)) {
                continue;
            }
            Element entity = new Element(
                    null,
                    namespace.uri(),
                    "",
                    header.kind().elements().get(0),
                    Tables.line(row.getKey(), 0),
                    new ArrayList<>(),
                    Map.of());
            Map<String, Element> made = new HashMap<>();
            row.getValue().forEach((at, text) -> place(entity, made, at, text, Tables.line(row.getKey(), at)));
            finder.entity(header.standard(), header.kind(), entity, null);
        }
    }

    private void place(Element entity, Map<String, Element> made, int at, String text, int line) {
        Target target = targets.get(at);
        if (target == null) {
            child(entity, strangeName(titles.getOrDefault(at, "column")), line).text = text;
            return;
        }
        Matcher day = DAY.matcher(text);
        String value = target.column().unit().form() == Unit.Form.DATE && day.matches() ? iso(day) : text;
        Element element = entity;
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < target.occurrences().size(); i++) {
            Unit unit = target.column().path().get(i);
            if (unit.form() == Unit.Form.ATTRIBUTE) {
                element.attributes.add(new Element.Attribute("", "", unit.name(), value));
                return;
            }
            Element parent = element;
            key.append('/')
                    .append(unit.name())
                    .append(' ')
                    .append(target.occurrences().get(i));
            element = made.computeIfAbsent(key.toString(), absent -> child(parent, namespace.nameOf(unit), line));
        }
        element.text = value;
    }

    /** A spreadsheet saves a date in the form of its locale, so that form is not what anybody wrote. */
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

    /** An XML name that is not that of a unit. A secret under a wrong path must still be known as one. */
    private String strangeName(String title) {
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
