package dev.stemma.export.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.testing.Archive;
import dev.stemma.testing.WithArchive;
import java.io.IOException;
import java.util.List;
import org.apache.jena.graph.Node;
import org.junit.jupiter.api.Test;

class PremisRdfExportTest extends WithArchive {
    private static String premis(String... entities) {
        return "<premis xmlns='http://www.loc.gov/premis/v3' version='3.0'>" + String.join("", entities) + "</premis>";
    }

    private static String tag(String name, String... content) {
        return "<" + name + ">" + String.join("", content) + "</" + name + ">";
    }

    private static String id(String unit, String value, String... more) {
        return tag(unit, tag(unit + "Type", "local"), tag(unit + "Value", value), String.join("", more));
    }

    private static String file(String id, String... more) {
        return tag("object", id("objectIdentifier", id), tag("objectCategory", "file"), String.join("", more));
    }

    private static String related(String type, String subType, String... links) {
        return tag(
                "relationship",
                tag("relationshipType", type),
                tag("relationshipSubType", subType),
                String.join("", links));
    }

    private static String event(String id, String date, String... more) {
        return tag(
                "event",
                id("eventIdentifier", id),
                tag("eventType", "migration"),
                tag("eventDateTime", date),
                String.join("", more));
    }

    private static String statement(String id, String object, String... more) {
        return tag(
                "rights",
                tag(
                        "rightsStatement",
                        id("rightsStatementIdentifier", id),
                        tag("rightsBasis", "license"),
                        String.join("", more),
                        id("linkingObjectIdentifier", object)));
    }

    private static String use(String... more) {
        return tag("rightsGranted", tag("act", "use"), String.join("", more));
    }

    private static String term(String unit, String start, String end) {
        return tag(unit, tag("startDate", start), tag("endDate", end));
    }

    @Test
    void noLinkSaysMoreThanItsSource() throws IOException {
        archive.add(
                premis(
                        file("a", id("objectIdentifier", "second")),
                        file(
                                "b",
                                related(
                                        "derivation",
                                        "has source",
                                        id("relatedObjectIdentifier", "a"),
                                        id("relatedEventIdentifier", "e1"))),
                        file("c", related("structural", "has source", id("relatedObjectIdentifier", "a"))),
                        file("d", related("derivation", "akin to", id("relatedObjectIdentifier", "a"))),
                        file(
                                "f",
                                related(
                                        "derivation",
                                        "is source of",
                                        id("relatedObjectIdentifier", "absent"),
                                        id("relatedEventIdentifier", "e2"))),
                        file("g", id("linkingEventIdentifier", "elsewhere")),
                        event("e1", "2020-01-01T10:00:00Z/2020-01-01T11:00:00Z"),
                        event("e2", "some day"),
                        event(
                                "e3",
                                "2021-05",
                                id("linkingObjectIdentifier", "c"),
                                id("linkingObjectIdentifier", "d", tag("linkingObjectRole", "target")))),
                premis(file("h", related("derivation", "has source", id("relatedObjectIdentifier", "second")))));
        RdfRoundTrip trip = RdfRoundTrip.of(archive);
        assertThat(trip.turtle())
                .contains("prov:startedAtTime \"2020-01-01T10:00:00Z\"^^xsd:dateTime")
                .doesNotContain("/second>");
        assertThat(trip.listed()).contains("LOST relationshipSubType", "LOST linkingObjectRole");
        try (Archive copy = new Archive(temporary.resolve("copy"))) {
            trip.into(copy);
            assertThat(copy.pairs("prov:wasDerivedFrom")).containsExactly("absent f", "b a", "h a");
            assertThat(copy.pairs("prov:used")).containsExactly("e1 a", "e2 f");
            assertThat(copy.pairs("prov:wasGeneratedBy")).containsExactly("absent e2", "b e1");
            for (Node object : RdfRoundTrip.all(archive, "premis:Object")) {
                assertThat(RdfRoundTrip.story(copy, object))
                        .containsExactlyElementsOf(RdfRoundTrip.story(archive, object));
            }
        }
    }

    @Test
    void doubtsAndLimitsSurvive() throws IOException {
        archive.add(
                premis(
                        file("both"),
                        statement(
                                "s1",
                                "both",
                                use(term("termOfGrant", "2010", "OPEN"), term("termOfRestriction", "2020", "2029"))),
                        file("unread"),
                        statement("s2", "unread", use(), use(tag("restricton", "staff only"))),
                        file("misspelt"),
                        statement(
                                "s3",
                                "misspelt",
                                use(tag("termOfGrant", tag("startDate", "2010"), tag("endDat", "2011")))),
                        file("lapsed"),
                        statement(
                                "s4",
                                "lapsed",
                                tag("licenseInformation", term("licenseApplicableDates", "2010", "2019")),
                                use()),
                        file("differing"),
                        statement("s5", "differing", use(term("termOfGrant", "2000", "OPEN"))),
                        file("dangling", id("linkingRightsStatementIdentifier", "absent")),
                        statement("s6", "dangling", use()),
                        file("conditional"),
                        statement("s7", "conditional", use(tag("restriction", "Allow"), tag("restriction", "on site"))),
                        file("denied"),
                        statement("s8", "denied", use(), use(tag("restriction", "Disallow"))),
                        file("clashing", tag("objectCharacteristics", tag("size", "1"))),
                        statement("s9", "clashing", use())),
                premis(
                        file("clashing", tag("objectCharacteristics", tag("size", "2"))),
                        statement("s5", "differing", use(term("termOfGrant", "2000", "2001")))));
        RdfRoundTrip trip = RdfRoundTrip.of(archive);
        assertThat(trip.listed()).contains("GAP rightsGranted", "GAP termOfGrant", "CONFLICT identifier");
        List<String> days = List.of("2005-01-01", "2015-01-01", "2025-01-01", "2035-01-01");
        try (Archive copy = new Archive(temporary.resolve("copy"))) {
            trip.into(copy);
            assertThat(RdfRoundTrip.decisions(copy, List.of("use", "delete"), days))
                    .containsExactlyElementsOf(RdfRoundTrip.decisions(archive, List.of("use", "delete"), days))
                    .contains(
                            "use 2015-01-01 both ALLOWED",
                            "use 2025-01-01 both DENIED",
                            "use 2015-01-01 unread UNDETERMINED",
                            "use 2025-01-01 lapsed UNDETERMINED",
                            "use 2015-01-01 clashing UNDETERMINED");
        }
    }

    @Test
    void aSecretIsLeftOutAndListed() throws IOException {
        archive.add(premis(file(
                "a",
                tag(
                        "objectCharacteristics",
                        tag("size", "big"),
                        tag("inhibitors", tag("inhibitorType", "PGP"), tag("inhibitorKey", "open-sesame")),
                        tag("objectCharacteristicsExtension", "<x xmlns='urn:x'>more</x>")),
                tag("originalName", "a \"b\"\n\\c"))));
        RdfRoundTrip trip = RdfRoundTrip.of(archive);
        assertThat(trip.turtle())
                .contains("inhibitorType/pgp", "\"a \\\"b\\\"\\n\\\\c\"")
                .doesNotContain("open-sesame", "Withheld", "big");
        assertThat(trip.listed())
                .containsExactly("LOST objectCharacteristicsExtension", "LOST size", "SECRET inhibitorKey");
    }
}
