package dev.stemma.check;

import dev.stemma.api.Language;
import dev.stemma.read.Problem;
import dev.stemma.read.table.Tables;
import dev.stemma.vocab.ApplicationProfile;
import dev.stemma.vocab.ApplicationProfile.Row;
import dev.stemma.vocab.Column;
import dev.stemma.vocab.Kind;
import dev.stemma.vocab.Standard;
import dev.stemma.vocab.Unit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A workbook to fill in: a sheet for each kind of entity, with the columns that a profile allows. */
public final class Template {
    private final ApplicationProfile profile;
    private final Standard standard;

    public Template(String profile) {
        this.profile = ApplicationProfile.named(profile);
        standard = this.profile.standard();
    }

    /** The rows of each sheet, by its name. */
    public Map<String, List<List<String>>> sheets(Language language) {
        Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
        for (Kind kind : standard.kinds()) {
            if (kind.identifiedBy() != null) {
                List<Column> all = Column.of(standard, kind);
                List<String> headers = all.stream()
                        .filter(column -> column.unit().form() != Unit.Form.EXTENSION && allowed(column))
                        .sorted(Comparator.comparing((Column column) ->
                                        !column.path().get(0).property().equals(kind.identifiedBy()))
                                .thenComparing(this::order))
                        .map(column -> header(column, all, language) + (mandatory(column) ? " *" : ""))
                        .toList();
                String name = kind.elements().get(0);
                sheets.put(name, List.of(List.of(profile.name() + " " + name), headers));
            }
        }
        sheets.put(
                Tables.HELP_SHEET,
                Problem.MESSAGES
                        .text(language, "template-help")
                        .lines()
                        .map(List::of)
                        .toList());
        return sheets;
    }

    /** Labels are used where they tell the column from all others. */
    private static String header(Column column, List<Column> all, Language language) {
        String label = label(column, language);
        boolean usable = language != Language.EN
                && column.path().stream()
                        .allMatch(unit -> unit.label().in(language).matches("[^\\s/_（）]+"))
                && all.stream()
                                .filter(other -> label.equals(label(other, Language.ZH))
                                        || label.equals(label(other, Language.JA)))
                                .count()
                        == 1;
        return usable ? label : column.name();
    }

    private static String label(Column column, Language language) {
        return column.path().stream().map(unit -> unit.label().in(language)).collect(Collectors.joining("/"));
    }

    private Stream<Row> rows(Unit unit) {
        return profile.rows(unit.property()).stream()
                .filter(row -> !row.wrapped() && !row.section().isEmpty());
    }

    private boolean allowed(Column column) {
        return standard.isBare()
                || column.path().stream().allMatch(unit -> rows(unit).findAny().isPresent());
    }

    private boolean mandatory(Column column) {
        return column.path().stream()
                .allMatch(unit -> rows(unit)
                        .anyMatch(row -> row.mandatory() || !row.neededBy().isEmpty()));
    }

    /** The sections of the column's units, padded so that they sort as numbers. */
    private String order(Column column) {
        return column.path().stream()
                .map(unit -> rows(unit)
                        .min(Comparator.comparing(Row::id))
                        .map(Row::section)
                        .orElse("99"))
                .map(section -> section.replaceAll("\\b(\\d)\\b", "0$1"))
                .collect(Collectors.joining(" "));
    }
}
