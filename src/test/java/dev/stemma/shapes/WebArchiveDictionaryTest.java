package dev.stemma.shapes;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.stemma.Stemma;
import dev.stemma.api.Finding;
import dev.stemma.api.Options;
import dev.stemma.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each row of the website standard, in each entity that takes it: left out, doubled, misplaced and misprinted. */
class WebArchiveDictionaryTest {
    private static final Set<String> RULES =
            Set.of("mandatory", "not-repeatable", "not-applicable", "unknown-unit", "unreadable");
    private static final List<String> ENTITIES = List.of(
            "Intellectual object",
            "Representation object",
            "File object",
            "Activity activity",
            "Collecting activity collecting",
            "Agent agent",
            "Agency agent agency",
            "Individual agent individual",
            "Rights rights",
            "Software software",
            "Environment environment");

    private record Unit(List<String> cells) {
        String path() {
            return cells.get(2);
        }

        String name() {
            return path().replaceFirst(".*/", "");
        }

        String parent() {
            return path().replaceFirst("/?[^/]+$", "");
        }

        boolean listedFor(String entity) {
            return cells.get(6).isEmpty() || cells.get(6).contains(entity.substring(1));
        }

        boolean allowedIn(String entity) {
            return listedFor(entity) || path().equals("objectCharacteristics");
        }
    }

    private record Change(String entity, Unit unit, String name, int times) {
        /** A misplaced container is written whole, so that it breaks one rule only. */
        boolean keeps(Unit other) {
            return other.allowedIn(entity)
                    || (!unit.allowedIn(entity) && other.path().startsWith(unit.path() + "/"));
        }
    }

    @TestFactory
    List<DynamicTest> everyRow(@TempDir Path folder) throws IOException {
        List<Unit> table = Files.readAllLines(Needs.shared("dictionary/web-archive.tsv")).stream()
                .skip(1)
                .map(line -> new Unit(List.of(line.split("\t", -1))))
                .toList();
        Map<String, List<String>> expected = new LinkedHashMap<>();
        for (String line : ENTITIES) {
            List<String> words = List.of(line.split(" ", -1));
            String entity = words.get(0);
            List<Unit> units = table.stream()
                    .filter(unit -> words.contains(unit.cells().get(1)))
                    .toList();
            for (Unit unit : units) {
                if (units.stream().anyMatch(up -> unit.path().startsWith(up.path() + "/") && !up.allowedIn(entity))) {
                    continue;
                }
                for (Map.Entry<Change, String> each : changes(entity, unit).entrySet()) {
                    Change change = each.getKey();
                    String section = unit.cells().get(0);
                    String file = "%s-%s-%s-%d.xml".formatted(entity, section, change.name(), change.times());
                    String xml = "<%sEntity>%s</%1$sEntity>".formatted(entity, inside("", units, change, file));
                    Files.writeString(folder.resolve(file), xml);
                    expected.put(
                            file, each.getValue().isEmpty() ? List.of() : List.of(each.getValue() + " " + section));
                }
            }
        }
        Map<String, List<Finding>> found = Stemma.validate(List.of(folder), Options.defaults()).findings().stream()
                .filter(each -> RULES.contains(each.rule()))
                .collect(groupingBy(each -> Path.of(each.file()).getFileName().toString()));
        List<DynamicTest> tests = new ArrayList<>();
        expected.forEach((file, lines) -> tests.add(dynamicTest(
                file,
                () -> assertThat(found.getOrDefault(file, List.of()))
                        .as(file)
                        .map(each -> each.rule() + " "
                                + String.valueOf(each.section()).replaceFirst(".*, ", ""))
                        .isEqualTo(lines))));
        return tests;
    }

    /** Each change, with the rule that it breaks or nothing. */
    private static Map<Change, String> changes(String entity, Unit unit) {
        if (!unit.allowedIn(entity)) {
            return Map.of(new Change(entity, unit, unit.name(), 1), "not-applicable");
        }
        Map<Change, String> changes = new LinkedHashMap<>();
        boolean mandatory = unit.cells().get(7).equals("M") && unit.listedFor(entity);
        changes.put(new Change(entity, unit, unit.name(), 0), mandatory ? "mandatory" : "");
        changes.put(
                new Change(entity, unit, unit.name(), 2), unit.cells().get(8).equals("R") ? "" : "not-repeatable");
        for (String printed : unit.cells().get(3).replace(" ", "").split("\\|", -1)) {
            if (!printed.isEmpty()) {
                changes.put(new Change(entity, unit, printed, 1), "");
            }
        }
        return changes;
    }

    private static String inside(String parent, List<Unit> units, Change change, String id) {
        return units.stream()
                .filter(unit -> unit.parent().equals(parent))
                .map(unit -> {
                    boolean changed = unit.equals(change.unit());
                    String content = switch (unit.cells().get(5)) {
                        case "container" -> inside(unit.path(), units, change, id);
                        case "date" -> "2024-03-16";
                        case "extension" -> "<local>1</local>";
                        default -> unit.name().endsWith("IdentifierValue") ? id : "1";
                    };
                    return "<%s>%s</%1$s>"
                            .formatted(changed ? change.name() : unit.name(), content)
                            .repeat(changed ? change.times() : change.keeps(unit) ? 1 : 0);
                })
                .collect(joining());
    }
}
