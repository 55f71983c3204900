package dev.stemma.check;

import dev.stemma.api.Language;
import dev.stemma.read.Problem;
import dev.stemma.read.table.Tables;
import dev.stemma.vocab.Column;
import dev.stemma.vocab.Facts;
import dev.stemma.vocab.Kind;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Standard;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** A workbook to fill in: a sheet for each kind of entity, with the columns that a profile allows. */
public final class Template {
    private static final String SH = "http://www.w3.org/ns/shacl#";

    private final String profile;
    private final Graph shapes;
    private final Standard standard;

    public Template(String profile) {
        Profiles.check(profile, List.of());
        this.profile = profile;
        Node iri = NodeFactory.createURI(St.PROFILES + profile);
        shapes = Profiles.graph(iri);
        Node named = new Facts(shapes, iri).required("standard");
        standard = Vocabulary.get().standards().stream()
                .filter(each -> each.node().equals(named))
                .findFirst()
                .orElseThrow();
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
                sheets.put(name, List.of(List.of(profile + " " + name), headers));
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

    private List<Facts> rules(Unit unit) {
        return Facts.having(shapes, NodeFactory.createURI(SH + "path"), unit.property());
    }

    private static boolean counts(Facts rule, String bound, String number) {
        return rule.all(NodeFactory.createURI(SH + bound)).stream()
                .anyMatch(count -> Terms.string(count).equals(number));
    }

    private boolean allowed(Column column) {
        return standard.isBare()
                || column.path().stream()
                        .allMatch(unit -> rules(unit).stream()
                                .anyMatch(rule -> rule.text("section") != null && !counts(rule, "maxCount", "0")));
    }

    private boolean mandatory(Column column) {
        return column.path().stream().allMatch(unit -> {
            List<Facts> rules = rules(unit).stream()
                    .filter(rule -> rule.text("section") != null)
                    .toList();
            return rules.stream().anyMatch(rule -> counts(rule, "minCount", "1"));
        });
    }

    private String order(Column column) {
        return column.path().stream()
                .map(unit -> rules(unit).stream()
                        .flatMap(rule -> rule.texts("section").stream())
                        .findFirst()
                        .orElse("99"))
                .map(section -> section.replaceAll("\\b(\\d)\\b", "0$1"))
                .collect(Collectors.joining(" "));
    }
}
