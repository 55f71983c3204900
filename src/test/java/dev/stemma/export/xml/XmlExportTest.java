package dev.stemma.export.xml;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.amdSec;
import static dev.stemma.testing.Premis.by;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.mets;
import static dev.stemma.testing.Premis.object;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.section;
import static dev.stemma.testing.Premis.statement;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Options;
import dev.stemma.testing.Archive;
import dev.stemma.testing.Premis;
import dev.stemma.testing.WithArchive;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class XmlExportTest extends WithArchive {
    private static final String V2 = "info:lc/xmlns/premis-v2";
    private static final String FORMAT = tag("format", tag("formatDesignation", tag("formatName", "TIFF")));

    private XmlResult valid(String profile) {
        XmlResult result = XmlResult.of(archive, profile);
        assertThat(XmlChecks.errors(result.xml())).isEmpty();
        return result;
    }

    private static String two(String version, String... entities) {
        return document(entities).replace(Premis.V3, V2).replace("'3.0'", "'" + version + "'");
    }

    private static String fixity(String algorithm, String digest) {
        return tag("fixity", tag("messageDigestAlgorithm", algorithm), tag("messageDigest", digest));
    }

    @Test
    void theFirstIdentifierStaysFirstAndNumbersOrderTheRest() {
        String parts = tag(
                "relationship",
                tag("relationshipType", "structural"),
                tag("relationshipSubType", "has part"),
                id("relatedObjectIdentifier", "a", tag("relatedObjectSequence", "10")),
                id("relatedObjectIdentifier", "b", tag("relatedObjectSequence", "009")));
        archive.add(document(object(
                "representation", "shelf=z", id("objectIdentifier", "a=z"), id("objectIdentifier", "a=a"), parts)));
        assertThat(valid("premis-3.0").plain())
                .contains("\"representation\">" + id("objectIdentifier", "shelf=z"))
                .containsSubsequence(">009<", ">10<");
    }

    @Test
    void emptyUnitsStayWhereTheSchemaTakesThem() {
        String registry = tag("format", tag("formatRegistry", tag("formatRegistryName"), tag("formatRegistryKey")));
        archive.add(document(
                object("file", "a", tag("objectCharacteristics", tag("size"), registry), tag("originalName")),
                event("e", "", "2020", tag("eventOutcomeInformation", tag("eventOutcome")), on("a"))));
        XmlResult result = valid("premis-3.0");
        assertThat(result.plain())
                .contains("<formatName/>", "<originalName/>", "<eventType/>", "<eventOutcome/>")
                .doesNotContain("<size");
        assertThat(result.told()).isEmpty();
    }

    @Test
    void metsTiesBecomeLinksAndWhatMetsAloneHoldsIsListed() {
        archive.add(
                mets(
                        amdSec(
                                "amd",
                                section("s1", file("a", id("linkingEventIdentifier", "stated"))),
                                section("s2", event("tied", "ingestion", "2020")),
                                section("s3", event("stated", "ingestion", "2020")),
                                section("s4", statement("r")),
                                section("s5", file("old")).replace("ID='s5'", "ID='s5' STATUS='superseded'")),
                        "<m:fileSec><m:fileGrp><m:file ID='f' ADMID='amd'><m:FLocat xlink:href='data/a.tif'/></m:file></m:fileGrp></m:fileSec>"));
        XmlResult result = valid("premis-3.0");
        assertThat(result.plain())
                .contains(
                        event("tied", "ingestion", "2020", on("a")),
                        event("stated", "ingestion", "2020"),
                        statement("r", on("a")));
        assertThat(result.told()).containsExactly("LOST FLocat", "LOST st:superseded");
    }

    @Test
    void severalDescriptionsComeOutOnceWhateverTheOrderOfImport() {
        String one = document(
                object("file", "a", tag("objectCharacteristics", fixity("MD5", "aa"), tag("size", 1), FORMAT)),
                agent("x", "One"));
        String other = document(
                object(
                        "file",
                        "a",
                        tag(
                                "objectCharacteristics",
                                fixity("md5", "bb"),
                                fixity("SHA-1", "cc"),
                                tag("size", 2),
                                FORMAT),
                        tag("originalName", "a.tif")),
                agent("x", "Other"));
        archive.add(one);
        archive.add(other);
        XmlResult result = valid("premis-3.0");
        assertThat(result.plain())
                .contains(">aa<", ">bb<", ">cc<", ">a.tif<", ">One<", ">Other<")
                .containsOnlyOnce("<objectCharacteristics>")
                .containsOnlyOnce("<size>")
                .containsOnlyOnce("<agent>");
        assertThat(result.told()).containsExactly("CONFLICT messageDigest", "CONFLICT size");
        assertThat(result.losses().all().get(1).why().en())
                .containsPattern("1.xml says \"1\"")
                .containsPattern("2.xml says \"2\"");
        try (Archive reversed = new Archive(temporary.resolve("reversed"))) {
            reversed.add(other);
            reversed.add(one);
            assertThat(XmlResult.of(reversed, "premis-3.0").xml()).isEqualTo(result.xml());
        }
    }

    @Test
    void entitiesThatOnlyAScopeKeepsApartAreAConflict() {
        archive.add(Options.defaults().withScope("x"), archive.write("x.xml", document(file("a"), file("b"))));
        archive.add(
                Options.defaults().withScope("y"),
                archive.write("y.xml", document(file("a"), event("e", "ingestion", "2020", on("b")))));
        XmlResult result = valid("premis-3.0");
        assertThat(result.told()).containsExactly("CONFLICT linkingObjectIdentifier", "CONFLICT objectIdentifier");
        assertThat(result.losses().all().get(1).why().en()).contains("object/x/local/a", "object/y/local/a");
    }

    @Test
    void aLinkThroughASecondIdentifierIsNoConflict() {
        archive.add(
                document(
                        object("representation", "a", id("objectIdentifier", "b")),
                        event("e", "ingestion", "2020", on("b"))),
                document(event("f", "ingestion", "2020", on("b"))));
        assertThat(valid("premis-3.0").told()).isEmpty();
    }

    @Test
    void collidingIdsAreRenamedAndReferencesFollow() {
        for (String name : List.of("a", "b")) {
            archive.add(document(
                    file(
                            name,
                            id("linkingEventIdentifier", name)
                                    .replace(
                                            "<linkingEventIdentifier>",
                                            "<linkingEventIdentifier LinkEventXmlID='e1'>")),
                    event(
                                    name,
                                    "ingestion",
                                    "2020",
                                    by("x").replace(
                                                    "<linkingAgentIdentifier>",
                                                    "<linkingAgentIdentifier LinkAgentXmlID='gone'>"))
                            .replace("<event>", "<event xmlID='e1'>")));
        }
        XmlResult result = valid("premis-3.0");
        List<String> ids = Pattern.compile("[xX]mlID=\"(.*?)\"")
                .matcher(result.xml())
                .results()
                .map(each -> each.group(1))
                .toList();
        assertThat(ids).containsExactly("e1", ids.get(3), "e1", ids.get(3));
        assertThat(result.told()).containsExactly("LOST @LinkAgentXmlID", "LOST @xmlID");
    }

    @Test
    void aRightsElementKeepsItsStatementsAndItsExtension() {
        String both = statement("r")
                .replace("<rights>", "<rights xmlID='w'>")
                .replace("</rights>", tag("rightsExtension", "<x xmlns='urn:x'/>") + "</rights>");
        archive.add(document(file("a"), both, statement("s")), document(statement("r")));
        assertThat(valid("premis-3.0").plain())
                .contains(both.replace('\'', '"'), statement("s"))
                .containsOnlyOnce(id("rightsStatementIdentifier", "r"));
    }

    @Test
    void whatTheDictionaryRepeatsAndTheSchemaDoesNotIsRegrouped() {
        String signatures = Stream.of("one", "two")
                .map(value -> tag(
                        "signature",
                        tag("signatureEncoding", "Base64"),
                        tag("signatureMethod", "RSA"),
                        tag("signatureValue", value),
                        tag("signatureValidationRules", "none")))
                .collect(Collectors.joining());
        String blocks = tag("objectCharacteristicsExtension", "<a xmlns=''/>")
                + tag("objectCharacteristicsExtension", "<b xmlns=''/>");
        archive.add(two(
                "2.0",
                object(
                        "file",
                        "a",
                        tag("objectCharacteristics", tag("compositionLevel", 0), FORMAT, blocks),
                        tag("storage", tag("storageMedium", "tape")),
                        tag("signatureInformation", signatures))));
        XmlResult result = valid("premis-2.0");
        assertThat(result.plain()).contains("<a/><b/>", ">one<", ">two<");
        assertThat(result.told()).isEmpty();
    }

    @Test
    void oneEntityWithNoObjectIsTheRootAndSeveralAreAGap() {
        archive.add(document(agent("x", "One")));
        assertThat(valid("premis-3.0").xml()).contains("\n<premis:agent ");
        archive.add(document(agent("y", "Other")));
        XmlResult result = XmlResult.of(archive, "premis-3.0");
        assertThat(result.plain()).contains(">One<", ">Other<").doesNotContain("<object");
        assertThat(result.told()).containsExactly("GAP object");
    }

    @Test
    void version20HasNoWordForAnOpenEnd() {
        String grant = tag(
                "rightsGranted",
                tag("act", "use"),
                tag("termOfGrant", tag("startDate", "2020"), tag("endDate", "OPEN")));
        archive.add(two("2.0", object("representation", "a"), statement("r", grant)));
        XmlResult result = valid("premis-2.0");
        assertThat(result.told()).containsExactly("LOST endDate");
        assertThat(valid("premis-2.2").plain()).contains(grant);
    }

    @Test
    void theRootSaysVersion23OnlyWhereAnAttributeNeedsIt() {
        archive.add(two("2.1", object("representation", "a")));
        assertThat(valid("premis-2.2").xml()).contains("version=\"2.2\"");
        archive.add(two("2.3", agent("x", "One").replace("<agentName>", "<agentName valueURI='urn:x'>")));
        assertThat(valid("premis-2.2").xml()).contains("version=\"2.3\"", "valueURI=\"urn:x\"");
        assertThat(valid("premis-2.0").told()).containsExactly("LOST @valueURI");
    }

    @Test
    void secretsStrangersAndGapsAreToldAndNothingIsMadeUp() {
        String inhibitors = tag("inhibitors", tag("inhibitorType", "password"), tag("inhibitorKey", "hunter2"));
        archive.add(document(object(
                "file",
                "a",
                tag("objectCharacteristics", tag("size", "big"), inhibitors),
                tag("colour", "red"),
                tag("environment", tag("environmentNote", "old")))));
        XmlResult result = XmlResult.of(archive, "premis-3.0");
        assertThat(result.xml()).contains(">big<").doesNotContain("hunter2", "inhibitorKey", "format", "colour");
        assertThat(result.told()).contains("LOST colour", "GAP format", "GAP size", "SECRET inhibitorKey");
    }

    @Test
    void aLicenceHasOneKindOfIdentifierOrTheOtherIsListed() {
        String terms = "<licenseTerms>";
        String early = id("licenseIdentifier", "deed");
        String late = id("licenseDocumentationIdentifier", "scan");
        archive.add(two(
                "2.2",
                object("representation", "a"),
                statement("both").replace(terms, early + late + terms),
                statement("one").replace(terms, early + terms)));
        XmlResult result = valid("premis-2.2");
        assertThat(result.plain()).contains(id("licenseDocumentationIdentifier", "deed") + late, early + terms);
        assertThat(result.told()).isEmpty();

        archive.add(document(statement("one").replace(terms, late + terms)));
        XmlResult merged = XmlResult.of(archive, "premis-2.2");
        assertThat(merged.plain()).contains(early + late);
        assertThat(merged.told()).containsExactly("GAP licenseIdentifier");
    }
}
