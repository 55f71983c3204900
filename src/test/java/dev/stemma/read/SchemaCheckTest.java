package dev.stemma.read;

import static dev.stemma.testing.Archive.brief;
import static dev.stemma.testing.Premis.V3;
import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.amdSec;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.mets;
import static dev.stemma.testing.Premis.object;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.section;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Finding;
import dev.stemma.api.Severity;
import dev.stemma.testing.WithArchive;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaCheckTest extends WithArchive {
    private static final String WHOLE = object("representation", "r");

    private static String in(String version, String... entities) {
        String three = document(entities);
        return version.equals("3.0")
                ? three
                : three.replace(V3, "info:lc/xmlns/premis-v2").replace("'3.0'", "'" + version + "'");
    }

    private static String swapped(String id) {
        return tag(
                "event",
                id("eventIdentifier", id),
                tag("eventDateTime", "2020"),
                tag("eventType", "ingestion"),
                on("r"));
    }

    private List<String> refusals(String xml) {
        return brief(archive.validate(xml).findings()).stream()
                .filter(each -> each.startsWith("schema-"))
                .map(each -> each.replaceFirst(" \\d+\\.xml", ""))
                .toList();
    }

    @Test
    void eachKindIsToldOnceWithItsFirstPlaceAndACount() {
        List<Finding> findings = archive.validate(in(
                        "2.2",
                        WHOLE,
                        swapped("a"),
                        swapped("b"),
                        event("c", "ingestion", "2016-02-03 04:05:06", on("r")),
                        swapped("d")))
                .findings();
        assertThat(brief(findings)).containsExactlyInAnyOrder("schema-order 1.xml:3", "schema-date 1.xml:5");
        assertThat(findings).allMatch(each -> each.severity() == Severity.WARNING);
        assertThat(findings.toString()).contains("PREMIS 2.2", "Move <eventType> before <eventDateTime>", "first of 3");
    }

    @ParameterizedTest
    @CsvSource({"2.0", "2.1", "2.2", "2.3", "3.0"})
    void entitiesAndTheirUnitsHaveAnOrder(String version) {
        String event = event("e", "ingestion", "2020", on("r"));
        assertThat(refusals(in(version, WHOLE, event, agent("a", "A")))).isEmpty();
        assertThat(refusals(in(version, WHOLE, agent("a", "A"), event))).containsExactly("schema-order:4");
        assertThat(refusals(in(version, WHOLE, swapped("e")))).containsExactly("schema-order:3");
    }

    @ParameterizedTest
    @CsvSource({
        "2016-02-29T04:05:06.123456789012+14:00, 2.0",
        "' 2016-02-03 ', 2.0",
        "199?, 2.0",
        "20160203T040506, 2.0",
        "2016-02-03T04:05:06Z/2016-02-03T04:05:07Z, 2.1",
        "OPEN, 2.2",
        "2015-02-29, 3.0",
        "' 2016 ', 3.0",
        "2016-02-03T04:05Z, 3.0",
        "2016-02-03T04:05:06+0000, 3.0",
        "2016-02-03/2016-02-04, 3.0",
        "'', 3.0"
    })
    void eachVersionHasItsOwnDates(String date, String firstToAccept) {
        for (String version : List.of("2.0", "2.1", "2.2", "2.3", "3.0")) {
            assertThat(refusals(in(version, WHOLE, event("e", "ingestion", date, on("r")))))
                    .as(version)
                    .isEqualTo(version.compareTo(firstToAccept) < 0 ? List.of("schema-date:3") : List.of());
        }
    }

    @Test
    void metsAndWhatItHoldsAreBothChecked() {
        String object = section("o", WHOLE);
        assertThat(refusals(mets(amdSec("a", object, section("e", swapped("e"))))))
                .containsExactly("schema-order:3");
        assertThat(refusals(mets(amdSec("a", object), "<m:metsHdr CREATEDATE='2020-01-01'/>")))
                .containsExactlyInAnyOrder("schema-order:3", "schema-date:3");
    }

    @Test
    void theDateOfAnMdSecHasTheFormsOfPremisAndNotOfMets() {
        String xml =
                in("2.1", object("representation", "r", tag("significantProperties", "<mdSec ID='m' CREATED='@'/>")));
        assertThat(refusals(xml.replace("@", "2020"))).isEmpty();
        assertThat(refusals(xml.replace("@", "2020-1-1"))).containsExactly("schema-date:2");
    }

    @Test
    void extensionsAndMdSecsAlternateOnlyWhereTheyStandAlone() {
        String both = "<mdSec ID='m'/>" + tag("significantPropertiesExtension", "<x xmlns=''/>");
        String value = tag("significantPropertiesValue", "v");
        assertThat(refusals(in("2.1", object("representation", "r", tag("significantProperties", both)))))
                .isEmpty();
        assertThat(refusals(in("2.1", object("representation", "r", tag("significantProperties", value, both)))))
                .containsExactly("schema-order:2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "version='3.0' | \"\" | schema-attribute:1",
                "version='3.0' | version='2.2' | schema-attribute:1",
                "xsi:type='file' | type='file' | schema-attribute:2",
                "xsi:type='file' | xsi:type='File' | schema-attribute:2",
                "xsi:type='file' | xsi:type='premis:file' | schema-attribute:2",
                "<size> | <size unit='bytes'> | schema-attribute:2",
                "<size>10 | <size>9223372036854775808 | schema-content:2",
                "</format> | </format><objectCharacteristicsExtension>text</objectCharacteristicsExtension>"
                        + " | schema-content:2",
                "</objectIdentifier> | </objectIdentifier><objectCategory>file</objectCategory> | schema-content:2"
            })
    void otherRefusalsAreToldToo(String sound, String faulty, String expected) {
        assertThat(refusals(document(file("f")).replace(sound, faulty))).containsExactly(expected);
    }
}
