package dev.stemma.rights;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.object;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.relationship;
import static dev.stemma.testing.Premis.sized;
import static dev.stemma.testing.Premis.statement;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Verdict;
import dev.stemma.testing.Contract;
import dev.stemma.vocab.Terms;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.junit.jupiter.api.Test;

class RightsTest extends Contract {
    private static final String DAY = "2030-06-15";
    private static final String ALLOW = use();
    private static final String DISALLOW = tag("restriction", "Disallow");
    private static final String ON_SITE = tag("restriction", "On site only");

    private final List<String> entities = new ArrayList<>();
    private final Map<String, String> expected = new LinkedHashMap<>();

    @Test
    void termsAreComparedByCalendarDay() {
        given("allowed granted", ALLOW);
        given("allowed granted", use(tag("restriction", "Allow"), granted("2030-06-15", "2030-06-15")));
        given("allowed granted", use(granted("2030", "2030")));
        given("allowed granted", use(granted("2030-06", "2030-06")));
        given("allowed granted", use(granted("2030年6月15日", "开放")));
        given("allowed granted", use(granted("2030-06-15T23:00:00-11:00", "OPEN")));
        given("allowed granted", use(granted("2000", "2030-06-15T00:30:00+14:00")));
        given("undetermined not-in-force", use(granted("2030-06-16+14:00", "OPEN")));
        given("undetermined not-in-force", use(granted("2000", "2030-06-14T23:00:00-11:00")));
        given("undetermined not-in-force", use(granted("2000", "2030-06-14T24:00:00")));
        given("undetermined not-in-force", use(granted("2000", "2030-05")));
        check();
    }

    @Test
    void denialWinsAndAConditionOutweighsAPlainGrant() {
        given("denied disallowed granted", ALLOW, use(DISALLOW));
        given("denied restricted granted", ALLOW, use(ON_SITE, restricted("2000", DAY)));
        given("denied restricted", use(granted("2000", "OPEN"), restricted("2030", "2031")));
        given("allowed granted", use(granted("2000", "OPEN"), restricted("2000", "2029")));
        given("undetermined not-in-force", use(DISALLOW, restricted("2000", "2029")));
        given("allowed granted not-in-force", ALLOW, use(ON_SITE, restricted("2000", "2029")));
        given("allowed granted not-in-force", ALLOW, use(DISALLOW, granted("2000", "2029")));
        given("denied disallowed", use(DISALLOW, restricted("", "")));
        given("conditional condition granted", ALLOW, use(ON_SITE));
        given("conditional condition", use(tag("restriction", "Allow"), ON_SITE));
        check();
    }

    @Test
    void doubtNeverAllows() {
        given("undetermined unreadable-permission", use(granted("2000", "soon")));
        given("undetermined unreadable-permission", use(granted("2031", "2029")));
        given(
                "undetermined unreadable-permission",
                use(tag("termOfGrant", tag("startDate", 2000), tag("until", 2001))));
        given("undetermined unreadable-date granted", ALLOW, use(restricted("2000", "03/04/2029")));
        given("undetermined unreadable-date condition", use(ON_SITE), use(DISALLOW, granted("then", "OPEN")));
        given("undetermined unreadable-grant", use(tag("restrictions", "Disallow")));
        given("undetermined unclear-act granted", ALLOW, tag("rightsGranted", DISALLOW));
        given("allowed granted unreadable-permission", ALLOW, use(granted("2000", "soon")));
        given("allowed granted not-in-force", ALLOW, use(restricted("then", "2029")));
        given("allowed granted", ALLOW, act("delete", restricted("then", "soon")));
        given("denied disallowed unreadable-date", use(DISALLOW), use(restricted("then", "soon")));
        check();
    }

    @Test
    void aGrantLapsesWithItsBasisButADenialStays() {
        given("allowed granted", ALLOW, applicable("2000", "2030"));
        given("undetermined basis-not-applicable", ALLOW, applicable("2000", "2029"));
        given("undetermined unreadable-permission", ALLOW, applicable("2000", "soon"));
        given("denied disallowed", use(DISALLOW), applicable("2000", "2029"));
        check();
    }

    @Test
    void actsMatchByConceptOrByWording() {
        archive.add(document(file("f"), statement("s", act("配布\n  Put On-line"), act("delete?"), on("f"))));
        for (String act : List.of("disseminate", "散布", "Dissemination", "put online")) {
            assertThat(brief(act, "f")).as(act).isEqualTo("allowed granted");
        }
        assertThat(brief("delete", "f")).isEqualTo("undetermined other-acts");
        assertThat(rights("put").verdict(iri("f")).acts()).containsExactly("Put On-line", "delete?", "配布");
    }

    @Test
    void wholesCountAtAnyDepthThroughLoopsAndAliasesButPartsAndSourcesDoNot() {
        archive.add(
                document(
                        file("page", partOf("volume-alias")),
                        file("copy", relationship("derivation", "has source", "page")),
                        object("representation", "volume", id("objectIdentifier", "volume-alias"), partOf("set")),
                        object("representation", "set", partOf("volume"), id("objectIdentifier", "set-alias"))),
                document(statement("s", ALLOW, on("set-alias")), statement("t", use(DISALLOW), on("page"))));
        assertThat(brief("use", "page")).isEqualTo("denied disallowed granted");
        assertThat(brief("use", "volume")).isEqualTo("allowed granted");
        assertThat(brief("use", "copy")).isEqualTo("undetermined no-statement");
        assertThat(rights("use").verdict(iri("volume")).reasons().get(0).on().id())
                .isEqualTo("set");
    }

    @Test
    void clashesAndUndescribedOrDifferingStatementsLeaveItOpen() {
        archive.add(
                document(
                        sized("clash", 1),
                        file("part", partOf("clash")),
                        file("linked", id("linkingRightsStatementIdentifier", "nowhere")),
                        file("twice"),
                        file("updated"),
                        file("fine"),
                        statement("s", ALLOW, on("clash"), on("linked"), on("fine")),
                        statement("same", ALLOW, on("twice")),
                        statement("same", use(DISALLOW)),
                        statement("u", ALLOW, on("updated"))),
                document(sized("clash", 2), statement("u", use(granted("2000", "2001")), on("updated"))));
        expected.put("clash", "undetermined identifier-clash granted");
        expected.put("part", "undetermined identifier-clash granted");
        expected.put("linked", "undetermined undescribed-statement granted");
        expected.put("twice", "undetermined identifier-clash granted");
        expected.put("updated", "undetermined differing-statement granted not-in-force");
        expected.put("fine", "allowed granted");
        compare();
    }

    @Test
    void aDeepHierarchyIsDecidedInBulk() {
        int quarter = size(500, 5);
        IntStream.range(0, 4 * quarter)
                .forEach(i -> entities.add(object("representation", "r" + i, partOf("r" + (i + 1)))));
        entities.add(statement("s", ALLOW, on("r" + 4 * quarter)));
        entities.add(statement("t", use(DISALLOW), on("r" + (quarter - 1))));
        archive.add(document(entities.toArray(String[]::new)));
        var decisions = rights("use")
                .decisions(IntStream.range(0, 4 * quarter)
                        .mapToObj(i -> iri("r" + i))
                        .toList());
        assertThat(decisions.values().stream().collect(Collectors.groupingBy(Enum::name, Collectors.counting())))
                .isEqualTo(Map.of("DENIED", (long) quarter, "ALLOWED", 3L * quarter));
        assertThat(brief("use", "r" + quarter)).isEqualTo("allowed granted");
    }

    private void given(String answer, String... content) {
        String id = "case-" + (expected.size() + 1);
        entities.add(file(id));
        entities.add(statement("s-" + id, String.join("", content), on(id)));
        expected.put(id, answer);
    }

    private void check() {
        archive.add(document(entities.toArray(String[]::new)));
        compare();
    }

    private void compare() {
        var bulk = rights("use")
                .decisions(expected.keySet().stream().map(RightsTest::iri).toList());
        expected.forEach((id, answer) -> {
            assertThat(brief("use", id)).as(id).isEqualTo(answer);
            assertThat(answer).as(id).startsWith(bulk.get(iri(id)).key());
        });
    }

    private String brief(String act, String id) {
        Verdict verdict = rights(act).verdict(iri(id));
        return verdict.decision().key()
                + verdict.reasons().stream()
                        .map(reason -> " " + reason.ground().key())
                        .collect(Collectors.joining());
    }

    private Rights rights(String act) {
        return new Rights(archive.graphs(), act, LocalDate.parse(DAY));
    }

    private static Node iri(String id) {
        return Terms.iri("http://localhost:3030/object/local/" + id);
    }

    private static String partOf(String whole) {
        return relationship("structural", "is part of", whole);
    }

    private static String use(String... more) {
        return act("use", more);
    }

    private static String act(String act, String... more) {
        return tag("rightsGranted", tag("act", act), String.join("", more));
    }

    private static String granted(String start, String end) {
        return term("termOfGrant", start, end);
    }

    private static String restricted(String start, String end) {
        return term("termOfRestriction", start, end);
    }

    private static String applicable(String start, String end) {
        return tag("copyrightInformation", term("copyrightApplicableDates", start, end));
    }

    private static String term(String unit, String start, String end) {
        return tag(unit, tag("startDate", start), tag("endDate", end));
    }
}
