package dev.stemma.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.stemma.testing.Needs;
import dev.stemma.testing.WithArchive;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each row of the heritage table and each rule in prose, broken one at a time in a record that has every unit. */
class HeritageTest extends WithArchive {
    private static final List<String> ENTITIES =
            List.of("resource", "agent", "function", "regulation", "rights", "access");
    private static final Map<String, String> VALUES = Map.of(
            "language", "chi",
            "copyrightJurisdiction", "CN",
            "agentEmail", "a@example.org",
            "agentZipcode", "100000",
            "agentPhone", "010-00000000");

    private record Line(
            String section,
            String entity,
            String path,
            String kind,
            boolean must,
            boolean repeats,
            String first,
            boolean closed) {
        String parent() {
            return path.substring(0, Math.max(0, path.lastIndexOf('/')));
        }

        String name() {
            return path.substring(path.lastIndexOf('/') + 1);
        }

        boolean attribute() {
            return path.contains("@");
        }

        String unit() {
            return name().replace("@", "");
        }

        /** Every identifier and every link is "x", so that each link reaches the entity of its kind. */
        String value() {
            if (kind.equals("container")) {
                return "";
            }
            return kind.equals("date") ? "2024-03-16" : VALUES.getOrDefault(path, VALUES.getOrDefault(name(), first));
        }
    }

    private final List<Line> lines = new ArrayList<>();

    @TestFactory
    List<DynamicTest> everyRow() throws IOException {
        String whole = load();
        List<DynamicTest> tests = new ArrayList<>();
        tests.add(dynamicTest(
                "complete",
                () -> assertThat(found(whole, ""))
                        .containsExactly(
                                "access-in-record agentAccesses 6.2.8", "access-in-record functionAccesses 6.3.10")));
        for (Line line : lines) {
            String where = " " + line.unit() + " " + line.section();
            tests.add(expect("mandatory", where, line.must(), xml(each -> each.equals(line) ? 0 : 1)));
            if (!line.attribute()) {
                tests.add(expect("not-repeatable", where, !line.repeats(), xml(each -> each.equals(line) ? 2 : 1)));
            }
            if (line.kind().equals("vocabulary")) {
                tests.add(expect("bad-value", where, line.closed(), xml(each -> each.equals(line) ? -1 : 1)));
            }
        }
        return tests;
    }

    /** The rule's number, a pattern in the complete record, what replaces it, and the finding. */
    @TestFactory
    List<DynamicTest> everyRuleInProse() throws IOException {
        String whole = load();
        return """
                H3|(<identifier .*?>)x</identifier>|$0$1y</identifier>|once-only identifier 6.1.2
                H4|<accessEntity>|$0<accessIdentifier>x</accessIdentifier></accessEntity>$0|identifier-clash
                H6|<date .*?</date>|$0$0|once-only date 6.1.6
                H6|<date .*?</date>|<date type='采集日期'>2020</date><date type='采集日期'>2021</date>|once-only date
                H6|<date .*?</date>|<date type='登记日期'>2020</date><date type='登记日期'>2021</date>|once-only date
                H7|2024-03-16</date>|2024年3月16日</date>|informal-date date
                H7|2024-03-16</locationdate>|2024年3月16日</locationdate>|informal-date locationdate
                H7|2024-03-16</registratedDate>|2024年3月16日</registratedDate>|informal-date registratedDate
                H7|2024-03-16</functionDate>|2024年3月16日</functionDate>|informal-date functionDate
                H7|2024-03-16</accessDate>|soon</accessDate>|bad-value accessDate
                H8|<subject .*?>|<subject>|mandatory type 6.1.7
                H9|>chi<|>zh-CN<|bad-value language
                H10|单一文件|集合|not-applicable format
                H12|<rights>x|<rights>y|dangling-link rights
                H12|<accesses>x|<accesses>y|dangling-link accesses
                H12|<functionRegulation>x|<functionRegulation>y|dangling-link functionRegulation
                H13|x</relations>|y</relations>|dangling-link relations
                H16|a@example.org|example.org|bad-value agentEmail
                H16|100000<|1000<|bad-value agentZipcode
                H16|010-00000000|12345678|bad-value agentPhone
                H18|>CN<|>China<|bad-value copyrightJurisdiction
                H19|(?s)<rights>x</rights>(.*)<linkingObjectIdentifier>x</.*?>|$1|rights-without-object
                H19|<linkingAgentIdentifier>x</.*?>||rights-without-agent
                H21|</accessDate>|$0<accessDate type='到期日期'>2020</accessDate>|end-before-start accessDate
                order|</functionDate>|$0<functionDate type='完成日期'>2020</functionDate>|end-before-start functionDate
                order|2024-03-16</timeOfGrant>|2024/2020</timeOfGrant>|end-before-start timeOfGrant
                """.lines().map(line -> line.split("\\|", -1)).map(cells -> dynamicTest(
                cells[0] + " " + cells[3],
                () -> assertThat(found(whole.replaceFirst(cells[1], cells[2]), cells[3]))
                        .as(cells[3])
                        .isNotEmpty())).toList();
    }

    private DynamicTest expect(String rule, String where, boolean broken, String xml) {
        return dynamicTest(
                rule + where,
                () -> assertThat(found(xml, rule))
                        .as(rule + where)
                        .isEqualTo(broken ? List.of(rule + where) : List.of()));
    }

    private List<String> found(String xml, String start) {
        return archive.validate(xml).findings().stream()
                .map(each -> each.rule() + " " + each.unit() + " "
                        + String.valueOf(each.section()).replaceFirst(".*, ", ""))
                .filter(each -> each.startsWith(start))
                .toList();
    }

    private String load() throws IOException {
        Files.readAllLines(Needs.shared("dictionary/heritage.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .forEach(cells -> lines.add(new Line(
                        cells[0],
                        cells[1],
                        cells[2],
                        cells[5],
                        cells[7].equals("M"),
                        cells[8].equals("R"),
                        cells[9].isEmpty() ? "x" : cells[9].replaceFirst("=.*", ""),
                        cells[10].equals("yes"))));
        return xml(line -> 1);
    }

    /** A count of -1 writes the unit once, with a value that is in no list. */
    private String xml(ToIntFunction<Line> times) {
        StringBuilder xml = new StringBuilder("<all>");
        ENTITIES.forEach(entity -> xml.append(element(entity, "", entity + "Entity", "", times)));
        return xml + "</all>";
    }

    private String element(String entity, String path, String name, String text, ToIntFunction<Line> times) {
        StringBuilder attributes = new StringBuilder();
        StringBuilder content = new StringBuilder(text);
        for (Line line : lines) {
            int count = line.entity().equals(entity) && line.parent().equals(path) ? times.applyAsInt(line) : 0;
            String value = count < 0 ? "other" : line.value();
            String once = count == 0
                    ? ""
                    : line.attribute()
                            ? " " + line.name().substring(1) + "='" + value + "'"
                            : element(entity, line.path(), line.name(), value, times);
            (line.attribute() ? attributes : content).append(once.repeat(Math.abs(count)));
        }
        return "<" + name + attributes + ">" + content + "</" + name + ">\n";
    }
}
