package dev.stemma.shapes;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.stemma.Stemma;
import dev.stemma.api.Finding;
import dev.stemma.api.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each row of the four tables: its obligation, its repeatability and its categories, broken one at a time. */
class DictionaryTest {
    private static final Set<String> TABLE_RULES =
            Set.of("mandatory", "not-repeatable", "not-applicable", "unknown-unit", "unreadable");

    private record Case(String name, String xml, Consumer<List<Finding>> check) {}

    @TestFactory
    List<DynamicNode> everyRow(@TempDir Path temp) throws IOException {
        List<DynamicNode> profiles = new ArrayList<>();
        for (String profile : ShapeFiles.PROFILES) {
            List<Case> cases = new Cases(profile, Row.of(profile)).all();
            Path folder = Files.createDirectory(temp.resolve(profile));
            for (Case each : cases) {
                Files.writeString(folder.resolve(each.name() + ".xml"), each.xml());
            }
            // The other profiles are detected.
            Options options = Options.defaults().withProfile(profile.equals("nlc") ? profile : null);
            Map<String, List<Finding>> byFile = Stemma.validate(List.of(folder), options).findings().stream()
                    // These records follow the dictionary, which has units that the XML schemas lack.
                    .filter(finding -> !finding.rule().startsWith("schema-"))
                    .collect(groupingBy(
                            finding -> Path.of(finding.file()).getFileName().toString()));
            profiles.add(dynamicContainer(
                    profile,
                    cases.stream()
                            .map(each -> dynamicTest(
                                    each.name(),
                                    () -> each.check().accept(byFile.getOrDefault(each.name() + ".xml", List.of()))))));
        }
        return profiles;
    }

    private static final class Cases {
        private final List<Row> rows;
        private final Records records;
        private final List<Case> cases = new ArrayList<>();

        Cases(String profile, List<Row> rows) {
            this.rows = rows;
            this.records = new Records(profile, rows);
        }

        List<Case> all() {
            List<String> categories = rows.get(0).categories();
            for (String entity : List.of("object", "event", "agent", "rights")) {
                for (String category : entity.equals("object") ? categories : List.of("file")) {
                    String name = "complete-" + (entity.equals("object") ? category : entity);
                    String id = category.equals("file") ? Records.LINKED : name;
                    String xml = records.document(entity, category, id, row -> row.appliesTo(category) ? 1 : 0);
                    cases.add(new Case(name, xml, found -> assertThat(found).isEmpty()));
                }
            }
            for (Row row : rows) {
                for (String category : row.categories().isEmpty() ? List.of("any") : categories) {
                    add(row, category);
                }
            }
            return cases;
        }

        private void add(Row row, String category) {
            // A unit inherits its container's categories, and the finding names the outermost that does not apply.
            List<Row> barred = rows.stream()
                    .filter(outer -> outer.holds(row) && !outer.appliesTo(category))
                    .sorted(Comparator.comparing(outer -> outer.path().size()))
                    .toList();
            ToIntFunction<Row> complete = other -> other.appliesTo(category) ? 1 : 0;
            if (barred.isEmpty()) {
                String without =
                        xml("without", row, category, other -> other.equals(row) ? 0 : complete.applyAsInt(other));
                expect(
                        "without",
                        row,
                        category,
                        without,
                        row.mandatory() ? List.of(line("mandatory", row)) : List.of());
                String twice = xml("twice", row, category, other -> other.equals(row) ? 2 : complete.applyAsInt(other));
                expect(
                        "twice",
                        row,
                        category,
                        twice,
                        row.repeatable() ? List.of() : List.of(line("not-repeatable", row)));
            } else {
                Row outer = barred.get(0);
                String with = xml("with", row, category, other -> outer.holds(other) ? 1 : complete.applyAsInt(other));
                expect("with", row, category, with, List.of(line("not-applicable", outer)));
            }
        }

        private String xml(String change, Row row, String category, ToIntFunction<Row> times) {
            return records.document(row.entity(), category, name(change, row, category), times);
        }

        private void expect(String change, Row row, String category, String xml, List<String> expected) {
            String name = name(change, row, category);
            cases.add(new Case(
                    name,
                    xml,
                    found -> assertThat(found)
                            .as(name)
                            .filteredOn(finding -> TABLE_RULES.contains(finding.rule()))
                            .map(finding -> finding.rule() + " " + finding.unit() + " "
                                    + String.valueOf(finding.section()).replaceFirst(".*, ", ""))
                            .isEqualTo(expected)));
        }

        private static String name(String change, Row row, String category) {
            return String.join("-", row.section(), category, change, row.element());
        }

        private static String line(String rule, Row row) {
            return rule + " " + row.unit() + " " + row.section();
        }
    }
}
