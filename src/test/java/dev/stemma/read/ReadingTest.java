package dev.stemma.read;

import static dev.stemma.testing.Archive.brief;
import static dev.stemma.testing.Premis.V3;
import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.amdSec;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.mets;
import static dev.stemma.testing.Premis.object;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.section;
import static dev.stemma.testing.Premis.sized;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.ImportResult;
import dev.stemma.api.Validation;
import dev.stemma.testing.WithArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest extends WithArchive {
    private static final String AGENT = agent("a", "Scanner").replace("<agent>", "<agent xmlns='" + V3 + "'>");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@",
                "<entry xmlns='http://www.w3.org/2005/Atom'><content>@</content></entry>",
                "<object><house>@</house></object>",
                "<mets xmlns='http://www.loc.gov/METS/v2'><metsHdr><agent><name>x</name></agent></metsHdr>"
                        + "<mdSec><md ID='m'><mdWrap MDTYPE='OTHER'><xmlData>@</xmlData></mdWrap></md></mdSec></mets>"
            })
    void anEntityIsFoundUnderAnyRoot(String around) {
        Validation result = archive.validate(around.replace("@", AGENT));
        assertThat(result.entities()).isEqualTo(1);
        assertThat(result.findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "info:lc/xmlns/premis-v2-beta", "http://www.loc.gov/standards/premis/v1", "urn:house"})
    void anUnofficialNamespaceIsReadWithAWarning(String namespace) {
        Validation result = archive.validate(AGENT.replace(V3, namespace));
        assertThat(result.entities()).isEqualTo(1);
        assertThat(brief(result.findings())).containsExactly("namespace 1.xml:1");
    }

    @Test
    void mixedVersionsAreEachCheckedAgainstTheirOwn() {
        ImportResult result = archive.add(document(
                AGENT, agent("b", "Old").replace("<agent>", "<agent xmlns='info:lc/xmlns/premis-v2' version='2.0'>")));
        assertThat(brief(result.findings())).containsExactly("mixed-versions 1.xml:3");
        assertThat(archive.pairs("st:profile")).containsExactly("a premis-3.0", "b premis-2.0");
    }

    @Test
    void withNoNamespaceTheUnitsShowTheVersion() {
        archive.add(tag("all", agent("a", "Old"), agent("b", "New", tag("agentVersion", "2"))));
        assertThat(archive.pairs("st:profile")).containsExactly("a premis-2.2", "b premis-3.0");
    }

    @Test
    void anotherFormatsEventIsNoEntity() {
        Validation result =
                archive.validate("<lido xmlns='urn:lido'><event><eventType>Find</eventType></event></lido>");
        assertThat(result.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo("unreadable");
            assertThat(finding.value()).isEqualTo("<lido> urn:lido");
        });
    }

    @Test
    void theCategoryIsReadUnderAnyPrefixOrReportedMissing() {
        ImportResult result = archive.add(document(
                object("undeclared:representation", "a"),
                object("representation", "b").replace("xsi:type", "type"),
                object("", "c", tag("objectCategory", "Representation")),
                object("", "d")));
        assertThat(archive.rows("SELECT ?s { ?s a premis:Representation }")).containsExactly("a", "b", "c");
        assertThat(brief(result.findings()))
                .containsExactly("schema-attribute 1.xml:2", "schema-content 1.xml:4", "mandatory 1.xml:5");
    }

    @Test
    void anEmptyValueIsNamedEvenIfItLeavesItsContainersEmpty() {
        assertThat(archive.validate(document(file("f").replace("TIFF", " "))).findings())
                .extracting(finding -> finding.rule() + " " + finding.unit())
                .containsExactly("mandatory formatName");
    }

    @Test
    void anUnknownElementIsKeptAndGetsTheNearestName() {
        ImportResult result = archive.add(document(file("f", "\n<orignalName>a &amp; b</orignalName>")));
        assertThat(result.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo("unknown-unit");
            assertThat(finding.line()).isEqualTo(3);
            assertThat(finding.message()).contains("originalName", "a & b");
        });
        assertThat(archive.pairs("st:unknown"))
                .containsExactly("f <orignalName xmlns=\"" + V3 + "\">a &amp; b</orignalName>");
    }

    @Test
    void whatStandsOutsideAnEntityIsReportedAndKept() {
        ImportResult result = archive.add(document(
                tag("size", 5),
                tag("evnt", "x"),
                file("f").replace("<object ", "<file ").replace("</object>", "</file>")));
        assertThat(brief(result.findings()))
                .containsExactly("stray-unit 1.xml:2", "unknown-unit 1.xml:3", "unknown-unit 1.xml:4");
        assertThat(archive.pairs("st:unknown")).hasSize(2);
        assertThat(archive.rows("SELECT ?s { ?s a premis:File }")).containsExactly("f");
    }

    @Test
    void valuesStayAsWrittenWithTheirMeaningBeside() {
        String outcome = tag("eventOutcomeInformation", tag("eventOutcome", "Pass"));
        archive.add(document(
                sized("f", 7).replace(">7<", "> 007 <"),
                event("e1", "fixity_check", "2020-01-02 03:04:05.500+0800", outcome, on("f")),
                event("e2", "<![CDATA[固定性]]><!-- x -->检查", "2020", on("f")),
                event("e3", "dusting", "01/02/2011", on("f"))));
        assertThat(archive.pairs("pm:objectCharacteristics/pm:size")).containsExactly("f 007");
        assertThat(archive.pairs("pm:eventType")).containsExactly("e1 fixity_check", "e2 固定性检查", "e3 dusting");
        assertThat(archive.pairs("st:eventType")).containsExactly("e1 fix", "e2 fix");
        assertThat(archive.pairs("st:time")).containsExactly("e1 2020-01-01T19:04:05.5Z", "e2 2020-01-01T00:00:00Z");
        assertThat(archive.rows("SELECT ?e ?o { ?e a premis:Event ; st:outcome ?o }"))
                .containsExactly("e1 suc");
    }

    @Test
    void attributesSurviveAndAValueUriCounts() {
        String uri = "http://id.loc.gov/vocabulary/preservation/eventType/mig";
        ImportResult result = archive.add(document(
                file("f"),
                event("e1", "Formatwechsel", "2020", on("f"))
                        .replace("<eventType>", "<eventType valueURI='" + uri + "' by='us'>"),
                event("e2", "deletion", "2020", on("f")).replace("<eventType>", "<eventType valueURI='" + uri + "'>")));
        assertThat(archive.pairs("st:eventType")).containsExactly("e1 mig");
        assertThat(archive.pairs("st:annotation/pm:valueURI")).containsExactly("e1 " + uri, "e2 " + uri);
        assertThat(archive.pairs("st:annotation/st:otherAttribute")).containsExactly("e1 by=us");
        assertThat(brief(result.findings())).containsExactly("schema-attribute 1.xml:3", "value-uri 1.xml:4");
    }

    @Test
    void anExtensionIsOneLiteralWithTheNamespacesThatItUses() {
        archive.add("<r xmlns:x='urn:x' xmlns:y='urn:y' xmlns:unused='urn:z'>"
                + AGENT.replace(
                        "</agent>", "<agentExtension> <x:a of='y:b'>1 &lt; 2<x:c/></x:a> </agentExtension></agent>")
                + "</r>");
        assertThat(archive.pairs("pm:agentExtension"))
                .containsExactly("a <x:a xmlns:x=\"urn:x\" xmlns:y=\"urn:y\" of=\"y:b\">1 &lt; 2<x:c/></x:a>");
    }

    @Test
    void aSecretReachesNeitherTheGraphNorAFinding() {
        String key = tag("inhibitorKey", "hunter2");
        String inhibitors = tag("inhibitors", tag("inhibitorType", "AES"), key, key, tag("inhibiterKey", "hunter2"));
        ImportResult result = archive.add(
                document(
                        file("f", key, tag("inhibitors", key))
                                .replace("<size>", inhibitors + tag("objectCharacteristicsExtension", key) + "<size>"),
                        key),
                mets(amdSec("a", section("s", file("g", key)).replace("ID='s'", "STATUS='superseded'"))));
        assertThat(archive.quads().toString() + result.findings()).doesNotContain("hunter2");
        assertThat(archive.rows("SELECT ?key { [] pm:inhibitorKey ?key }")).containsExactly("Withheld");
    }

    @Test
    void aSupersededSectionDescribesNothing() {
        ImportResult result = archive.add(mets(amdSec(
                "a",
                section("old", sized("f", 1)).replace("ID='old'", "STATUS='superseded'"),
                section("new", sized("f", 2)))));
        assertThat(archive.pairs("pm:objectCharacteristics/pm:size")).containsExactly("f 2");
        assertThat(archive.pairs("st:superseded")).singleElement().asString().contains("<size>1</size>");
        assertThat(brief(result.findings())).containsExactly("superseded 1.xml:2");
    }
}
