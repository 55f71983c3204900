package dev.stemma.export.convert;

import static dev.stemma.api.ExportLoss.Reason.CONFLICT;
import static dev.stemma.api.ExportLoss.Reason.GAP;
import static dev.stemma.api.ExportLoss.Reason.LOST;
import static dev.stemma.api.ExportLoss.Reason.SECRET;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.object;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.relationship;
import static dev.stemma.testing.Premis.statement;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Verdict.Decision;
import dev.stemma.export.xml.XmlResult;
import dev.stemma.query.Graphs;
import dev.stemma.rights.Rights;
import dev.stemma.testing.Archive;
import dev.stemma.testing.Premis;
import dev.stemma.testing.WithArchive;
import dev.stemma.vocab.Terms;
import java.time.LocalDate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A small record for each conversion rule. */
class ConversionTest extends WithArchive {
    private static final String MD_SEC =
            "<mdSec ID='%s'><mdWrap MDTYPE='OTHER'><xmlData><n xmlns='urn:n'>%<s</n></xmlData></mdWrap></mdSec>";
    private static final String ENVIRONMENT = tag(
            "environment",
            tag("environmentCharacteristic", "minimum"),
            tag("environmentPurpose", "render"),
            tag("environmentNote", "Fonts &amp; all"),
            tag("dependency", tag("dependencyName", "Font"), id("dependencyIdentifier", "font-1")),
            tag("dependency", id("dependencyIdentifier", "dtd")),
            tag(
                    "software",
                    tag("swName", "Viewer"),
                    tag("swVersion", "2"),
                    tag("swType", "renderer"),
                    tag("swOtherInformation", "Free"),
                    tag("swDependency", "libc")),
            tag("hardware", tag("hwName", "x86"), tag("hwType", "processor"), tag("hwOtherInformation", "Fast")));

    private Archive again;

    @BeforeEach
    void openSecond() {
        again = new Archive(temporary.resolve("again"));
    }

    @AfterEach
    void closeSecond() {
        again.close();
    }

    private XmlResult convert(String form, String... documents) {
        archive.add(documents);
        XmlResult converted = XmlResult.of(archive, form);
        again.add(converted.xml());
        return converted;
    }

    private static String version2(String... entities) {
        return document(entities)
                .replace(Premis.V3 + "'", "info:lc/xmlns/premis-v2' xmlns:xlink='http://www.w3.org/1999/xlink'")
                .replace("'3.0'", "'2.2'");
    }

    private static String whole(String id, String... more) {
        return object("representation", id, more);
    }

    private static String grant(String... more) {
        return tag("rightsGranted", tag("act", "disseminate"), String.join("", more));
    }

    private static String term(String unit, String start, String end) {
        return tag(unit, tag("startDate", start), tag("endDate", end));
    }

    private Decision may(String object, int year) {
        return new Rights(Graphs.of(again.store()), "disseminate", LocalDate.of(year, 6, 1))
                .verdict(Terms.iri("http://localhost:3030/object/" + object))
                .decision();
    }

    @Test
    void identicalEnvironmentsBecomeOneObject() throws Exception {
        XmlResult converted = convert(
                "premis-3.0",
                version2(whole("a", ENVIRONMENT), whole("b", ENVIRONMENT), event("e", "ingestion", "2020", on("a"))));

        assertThat(converted.errors("3-0")).isEmpty();
        assertThat(converted.losses().all()).isEmpty();
        assertThat(converted.values()).containsOnlyOnce("Viewer", "Fonts & all", "font-1", "dtd", "Free", "Fast");
        assertThat(again.rows("SELECT ?name { <http://localhost:3030/object/local/b> dcterms:requires+ ?e ."
                        + " ?e pm:environmentDesignation/pm:environmentName ?name }"))
                .containsExactly("Font", "Viewer", "libc", "x86");
        assertThat(again.pairs("pm:relationship/pm:relatedEnvironmentPurpose")).containsExactly("a render", "b render");
        assertThat(XmlResult.of(archive, "premis-3.0").xml()).isEqualTo(converted.xml());
    }

    @Test
    void environmentsGoBackIntoTheirObjects() throws Exception {
        convert("premis-3.0", version2(whole("a", ENVIRONMENT)));

        XmlResult back = XmlResult.of(again, "premis-2.2");

        assertThat(back.errors("2-2")).isEmpty();
        assertThat(back.xml())
                .contains(
                        ">Viewer</premis:swName>",
                        ">renderer</premis:swType>",
                        ">x86</premis:hwName>",
                        ">Font</premis:dependencyName>");
        assertThat(back.listed(LOST)).containsExactly("object (intellectualEntity)");
    }

    @Test
    void movedUnitsOfVersion2AreAllKept() throws Exception {
        String link = id("linkingIntellectualEntityIdentifier", "work")
                .replaceFirst(">", " xlink:type='simple' xlink:href='https://example.org/work'>");
        String licence =
                statement("r", on("a")).replace("<licenseTerms>", id("licenseIdentifier", "deed") + "<licenseTerms>");
        XmlResult converted = convert(
                "premis-3.0",
                version2(
                        whole("a", tag("significantProperties", MD_SEC.formatted("one")), link),
                        event("e", "ingestion", "2020", tag("eventDetail", "By hand"), on("a")),
                        tag("agent", id("agentIdentifier", "g"), MD_SEC.formatted("two")),
                        licence));

        assertThat(converted.errors("3-0")).isEmpty();
        assertThat(converted.losses().all()).isEmpty();
        assertThat(converted.xml()).contains("ID=\"one\"", "ID=\"two\"", "simpleLink=\"https://example.org/work\"");
        assertThat(again.pairs("pm:eventDetailInformation/pm:eventDetail")).containsExactly("e By hand");
        assertThat(
                        again.pairs(
                                "pm:licenseInformation/pm:licenseDocumentationIdentifier/pm:licenseDocumentationIdentifierValue"))
                .containsExactly("r deed");
        assertThat(again.pairs("dcterms:hasPart")).isEmpty();
        assertThat(XmlResult.of(again, "premis-2.0").xml())
                .contains(
                        ">work</premis:linkingIntellectualEntityIdentifierValue>",
                        ">deed</premis:licenseIdentifierValue>",
                        "href=\"https://example.org/work\"",
                        ">By hand</premis:eventDetail>");
    }

    @Test
    void unitsOfVersion1MoveToTheirLaterPlaces() throws Exception {
        String characteristics = tag(
                "objectCharacteristics",
                tag("format", tag("formatDesignation", tag("formatName", "TIFF"))),
                tag("significantProperties", "Colour"));
        XmlResult converted = convert(
                "premis-3.0",
                "<object xmlns='http://www.loc.gov/standards/premis/v1'>"
                        + id("objectIdentifier", "a") + tag("objectCategory", "File") + characteristics
                        + tag("creatingApplication", tag("creatingApplicationName", "Scanner")) + "</object>");

        assertThat(converted.errors("3-0")).isEmpty();
        assertThat(converted.listed(LOST)).isEmpty();
        assertThat(converted.values()).contains("Colour", "Scanner");
    }

    @Test
    void whatVersion2HasNoPlaceForIsListedAndNothingIsInvented() throws Exception {
        String details = tag("eventDetailInformation", tag("eventDetail", "One"))
                + tag("eventDetailInformation", tag("eventDetail", "Two"));
        XmlResult converted = convert(
                "premis-2.2",
                document(
                        Premis.file("a"),
                        whole("b", tag("storage", tag("storageMedium", "Tape"))),
                        event("e", "ingestion", "2020-01-01/2020-01-03", details, on("a"))
                                .replace("<eventType>", "<eventType authority='own'>"),
                        tag("agent", id("agentIdentifier", "g"), tag("agentVersion", "1"))));

        assertThat(converted.listed(LOST))
                .containsExactly("@authority", "agentVersion", "eventDateTime", "eventDetail", "storageMedium");
        assertThat(converted.listed(GAP)).containsExactly("compositionLevel");
        assertThat(again.pairs("pm:compositionLevel")).isEmpty();
    }

    @Test
    void aDenialOnAnIntellectualEntityStillReachesItsParts() throws Exception {
        XmlResult converted = convert(
                "premis-2.0",
                document(
                        object(
                                "intellectualEntity",
                                "work",
                                relationship("structural", "has part", "a"),
                                id("linkingRightsStatementIdentifier", "no")),
                        whole("a"),
                        statement("no", grant(term("termOfRestriction", "2020", "2030"))),
                        statement("yes", grant(term("termOfGrant", "2000", "OPEN")), on("a"))));

        assertThat(converted.errors("2-0")).isEmpty();
        assertThat(may("local/a", 2025)).isEqualTo(Decision.DENIED);
        assertThat(may("local/a", 2035)).isEqualTo(Decision.ALLOWED);
    }

    @Test
    void aGrantIsNotWrittenWithoutTheDatesOfItsBasis() throws Exception {
        String dated = statement("r", grant(term("termOfGrant", "2000", "2090")), on("a"))
                .replace("</licenseTerms>", "</licenseTerms>" + term("licenseApplicableDates", "2000", "2010"));
        String both = statement(
                "s", grant(term("termOfGrant", "2000", "2090"), term("termOfRestriction", "2020", "2030")), on("b"));
        XmlResult converted = convert("nlc", document(whole("a"), whole("b"), dated, both));

        assertThat(converted.listed(LOST)).containsExactly("licenseApplicableDates", "rightsGranted");
        assertThat(may("local/a", 2025)).isEqualTo(Decision.UNDETERMINED);
        assertThat(may("local/b", 2025)).isEqualTo(Decision.DENIED);
        assertThat(may("local/b", 2035)).isEqualTo(Decision.ALLOWED);
    }

    @Test
    void heritageLinksAreKeptWhicheverSideStatesThem() throws Exception {
        XmlResult converted = convert("premis-3.0", """
                <records>
                  <resourceEntity type="复合文件">
                    <identifier type="内部编号">0007</identifier><identifier type="标识符">a</identifier>
                    <location type="虚拟位置"><locationpath>/vault/a</locationpath></location>
                    <source>a</source>
                    <relations type="生成" entity="业务实体">scan</relations>
                    <relations type="HasVersion" entity="资源实体">b</relations>
                  </resourceEntity>
                  <agentEntity><agentIdentifier>g</agentIdentifier><agentRelations entity="业务实体">scan</agentRelations></agentEntity>
                  <functionEntity>
                    <functionIdentifier>scan</functionIdentifier><functionDate type="完成日期">2024-03-14</functionDate>
                  </functionEntity>
                  <rightsEntity>
                    <rightsStatementIdentifier>r</rightsStatementIdentifier>
                    <rightsGranted><act>传播</act><timeOfGrant>2020-01-01</timeOfGrant></rightsGranted>
                    <linkingObjectIdentifier>a</linkingObjectIdentifier>
                  </rightsEntity>
                </records>""");

        assertThat(converted.errors("3-0")).isEmpty();
        assertThat(converted.listed(GAP)).containsExactly("eventType", "rightsBasis");
        assertThat(converted.values()).contains("0007", "/vault/a", "2024-03-14");
        assertThat(again.pairs("prov:wasGeneratedBy")).containsExactly("a scan");
        assertThat(again.pairs("prov:wasAssociatedWith")).containsExactly("scan g");
        assertThat(again.pairs("prov:wasDerivedFrom")).containsExactly("a a", "b a");
        assertThat(again.rows("SELECT ?o { ?o prov:wasDerivedFrom ?o }")).isEmpty();
        assertThat(may("heritage/a", 2025)).isEqualTo(Decision.UNDETERMINED);
    }

    @Test
    void softwareThatSharesAnAgentsIdentifierIsReported() throws Exception {
        archive.add(tag(
                "records",
                tag("AgentEntity", id("agentIdentifier", "1")),
                tag("SoftwareEntity", id("softwareIdentifier", "1"), tag("softwareName", "Crawler")),
                tag(
                        "CollectingEntity",
                        id("activityIdentifier", "c"),
                        tag("collectionInfo", tag("loginInfo", "hunter2")))));

        XmlResult converted = XmlResult.of(archive, "premis-3.0");

        assertThat(converted.listed(CONFLICT)).containsExactly("agentIdentifier");
        assertThat(converted.listed(SECRET)).containsExactly("loginInfo");
        assertThat(converted.xml()).doesNotContain("hunter2");
    }

    @Test
    void premisGoesToTheWebsiteStandardButNotToTheHeritageOne() throws Exception {
        XmlResult converted = convert(
                "web-archive",
                document(
                        Premis.file("a"),
                        Premis.file("b", Premis.hasSource("a", "e")),
                        object("bitstream", "c"),
                        event("e", "migration", "2020-01-01/2020-01-03", on("a", "source"), on("b", "outcome"))));

        assertThat(again.pairs("prov:wasDerivedFrom")).containsExactly("b a");
        assertThat(again.pairs("prov:wasGeneratedBy")).containsExactly("b e");
        assertThat(again.pairs("wa:activityEndDateTime")).containsExactly("e 2020-01-03");
        assertThat(converted.listed(LOST)).containsExactly("object (bitstream)", "relatedEventIdentifier");
        assertThat(XmlResult.of(archive, "heritage").listed(LOST))
                .containsExactly("event", "object (bitstream)", "object (file)");
    }
}
