package dev.stemma.provenance;

import static dev.stemma.provenance.Stories.depths;
import static dev.stemma.provenance.Stories.ids;
import static dev.stemma.provenance.Stories.parts;
import static dev.stemma.provenance.Stories.places;
import static dev.stemma.provenance.Stories.roles;
import static dev.stemma.provenance.Stories.steps;
import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.by;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.hasSource;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.object;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.relationship;
import static dev.stemma.testing.Premis.sized;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Story;
import dev.stemma.api.Story.Entity;
import dev.stemma.testing.Backing;
import dev.stemma.testing.Contract;
import dev.stemma.vocab.Terms;
import java.time.Instant;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.DCTerms;
import org.junit.jupiter.api.Test;

class ProvenanceTest extends Contract {
    private Story story(String id) {
        return Provenance.of(archive.graphs(), id);
    }

    private static String from(String source, String... more) {
        return relationship("derivation", "has source", source, more);
    }

    private static String structure(String subType, String other, String sequence) {
        return tag(
                "relationship",
                tag("relationshipType", "structural"),
                tag("relationshipSubType", subType),
                id("relatedObjectIdentifier", other, tag("relatedObjectSequence", sequence)));
    }

    @Test
    void aStepHasTheEventThatItNamesOrThatUsedAndGeneratedItsEnds() {
        archive.add(document(
                file("a"),
                file("b", hasSource("a", "named")),
                file("c", from("b")),
                file("d", from("c")),
                event("named", "migration", "2001"),
                event("rival", "migration", "2001", on("a", "source"), on("b", "outcome")),
                event("both", "migration", "2002", on("b", "source"), on("c", "outcome")),
                event("made", "creation", "2003", on("c"), on("d", "outcome")),
                event("read", "validation", "2004", on("c", "source"), on("d"))));
        assertThat(steps(story("d"))).containsExactly("c > d []", "b > c [both]", "a > b [named]");
    }

    @Test
    void severalSourcesAndSeveralEventsAreNotPaired() {
        String events = id("relatedEventIdentifier", "e1") + id("relatedEventIdentifier", "e2");
        archive.add(document(
                file("many", from("a", id("relatedObjectIdentifier", "b"), events)),
                file("one", from("a", events)),
                event("e1", "migration", "2001"),
                event("e2", "migration", "2002")));
        assertThat(steps(story("many"))).containsExactly("a > many []", "b > many []");
        assertThat(ids(story("many").events())).containsExactly("e1", "e2");
        assertThat(steps(story("one"))).containsExactly("a > one [e1, e2]");
    }

    @Test
    void theEventOfAnotherKindOfRelationshipIsNotBehindAStep() {
        archive.add(document(
                file("a"),
                file("b", from("a"), relationship("structural", "has sibling", "a", id("relatedEventIdentifier", "e"))),
                event("e", "creation", "2001")));
        assertThat(steps(story("b"))).containsExactly("a > b []");
    }

    @Test
    void aLinkThroughAnAliasIsTracedToItsDocumentAndTheAliasIsNoSecondEntity() {
        archive.add(
                document(file("a", id("objectIdentifier", "ark=x"))),
                document(file("other"), file("b", hasSource("ark=x", "e")), event("e", "migration", "2001")),
                document(file("ark=x", from("origin"))));
        Story story = story("b");
        assertThat(depths(story.ancestors())).containsExactly("a 1", "origin 2");
        assertThat(steps(story)).containsExactly("a > b [e]", "origin > a []");
        assertThat(places(story.steps().get(0).statedIn())).containsExactly("2.xml:3");
        assertThat(places(story.steps().get(1).statedIn())).containsExactly("3.xml:2");
        assertThat(places(story.steps().get(0).source().describedIn())).containsExactly("1.xml:2", "3.xml:2");
        assertThat(roles(story.events().get(0).objects())).containsExactly("a used", "b generated");
        assertThat(depths(story("origin").descendants())).containsExactly("a 1", "b 2");
    }

    @Test
    void twoIdentifiersInEitherOrderAreOneEntity() {
        archive.add(
                document(file("p", id("objectIdentifier", "q"))),
                document(file("q", id("objectIdentifier", "p"))),
                document(file("b", from("p"), from("q"))));
        assertThat(steps(story("b"))).containsExactly("p > b []");
    }

    @Test
    void aBreakShowsTheIdentifierAsWritten() {
        String uuid = "0A1B2C3D-0000-4000-8000-00000000000F";
        archive.add(document(file("b", hasSource("UUID=" + uuid, "lost"))));
        Story story = story("b");
        assertThat(steps(story)).containsExactly(uuid + " > b [lost]");
        assertThat(story.steps().get(0).source().described()).isFalse();
        assertThat(story.events().get(0).entity().described()).isFalse();
        assertThat(story("lost").touched()).extracting(Entity::id).containsExactlyInAnyOrder("b", uuid);
    }

    @Test
    void aReusedIdentifierLeadsToNeitherEntity() {
        archive.add(document(sized("a", 1, from("one")), sized("a", 2, from("two")), file("b", from("a"))));
        Story story = story("b");
        assertThat(depths(story.ancestors())).containsExactly("a 1");
        assertThat(story.ancestors().get(0).entity()).matches(entity -> entity.clash() && !entity.described());
        assertThat(places(story.clashes().get(0).places())).containsExactly("1.xml:2", "1.xml:3");
    }

    @Test
    void clashesOnAncestorsAndEventsAreToldAndOthersAreNot() {
        archive.add(
                document(sized("a", 1), file("b", hasSource("a", "e")), event("e", "migration", "2001"), sized("z", 1)),
                document(sized("a", 2), event("e", "migration", "2002"), sized("z", 2)));
        Story story = story("b");
        assertThat(story.clashes()).extracting(clash -> clash.entity().id()).containsExactly("e", "a");
        assertThat(story.events().get(0).date()).isEqualTo("2001; 2002");
    }

    @Test
    void anAgentHasTheNameThatTheEventsOwnDocumentGivesIt() {
        archive.add(
                document(file("a"), event("e1", "ingestion", "2001", on("a"), by("1")), agent("1", "Day shift")),
                document(event("e2", "validation", "2002", on("a"), by("1")), agent("1", "Night shift")),
                document(event("e3", "validation", "2003", on("a"), by("1"))));
        assertThat(story("a").events())
                .extracting(event -> event.agents().get(0).entity().name())
                .containsExactly("Day shift", "Night shift", "1");
    }

    @Test
    void whatGivesNoChainStillShows() {
        archive.add(document(
                file("a"),
                file("b", relationship("derivation", "resembles", "a"), relationship("structural", "has source", "a")),
                event("e", "migration", "2001", on("a", "source"), on("b", "outcome"))));
        for (Story story : new Story[] {story("a"), story("b")}) {
            assertThat(story.steps()).isEmpty();
            assertThat(story.relations())
                    .extracting(each -> each.from().id() + " " + each.subType() + " "
                            + each.to().id())
                    .containsExactly("b resembles a", "b has source a");
            assertThat(roles(story.events().get(0).objects())).containsExactly("a used", "b generated");
        }
    }

    @Test
    void partsAreInNumericOrderWhicheverSideStatedIt() {
        archive.add(document(
                object("representation", "r", structure("has part", "x", "10"), structure("has part", "a", "")),
                file("x", structure("has part", "bits", "1")),
                file("y", structure("is part of", "r", "9")),
                file("z", structure("is part of", "r", "02"))));
        assertThat(parts(story("r").parts()))
                .containsExactly("r / z 02", "r / y 9", "r / x 10", "r / a null", "x / bits 1");
        assertThat(parts(story("bits").wholes())).containsExactly("x / bits 1", "r / x 10");
        assertThat(places(story("y").wholes().get(0).statedIn())).containsExactly("1.xml:4");
    }

    @Test
    void theTimelineIsInTrueOrderAndHoldsOnlyTheSubjectsLine() {
        archive.add(document(
                file("a"),
                file("b", from("a")),
                file("sibling", from("a")),
                file("child", from("b")),
                event("unread", "validation", "01/02/2011", on("b")),
                event("london", "validation", "2020-01-01T02:00:00Z", on("a")),
                event("tokyo", "validation", "2020-01-01T09:00:00+09:00", on("b")),
                event("aside", "validation", "2020", on("sibling"), on("child"))));
        Story story = story("b");
        assertThat(ids(story.events())).containsExactly("tokyo", "london", "unread");
        assertThat(story.events().get(0).time()).isEqualTo(Instant.parse("2020-01-01T00:00:00Z"));
        assertThat(story.events().get(2).date()).isEqualTo("01/02/2011");
    }

    @Test
    void anAgentShowsWhatItTouchedAndWhatCameOfWhatItMade() {
        archive.add(document(
                file("a"),
                file("b", hasSource("a", "e")),
                file("c", from("b")),
                file("sibling", from("a")),
                event("e", "migration", "2001", by("tool")),
                event("other", "validation", "2002", on("c")),
                agent("tool", "Tool")));
        for (Story story : new Story[] {story("tool"), story("e")}) {
            assertThat(ids(story.events())).containsExactly("e");
            assertThat(story.touched()).extracting(Entity::id).containsExactly("a", "b");
            assertThat(depths(story.descendants())).containsExactly("c 1");
        }
    }

    @Test
    void anEventShowsItsEnvironmentAndRegulation() {
        archive.add(document(file("a"), file("os"), file("rule"), event("e", "capture", "2001/2002", on("a"))));
        archive.answerFrom(Backing.EMBEDDED);
        Node graph = Terms.iri(story("e").subject().describedIn().get(0).document());
        Node event = Terms.iri(story("e").subject().iri());
        Node os = Terms.iri(story("os").subject().iri());
        Node rule = Terms.iri(story("rule").subject().iri());
        var dataset = archive.store().dataset();
        dataset.executeWrite(() -> {
            dataset.add(graph, event, DCTerms.requires.asNode(), os);
            dataset.add(graph, event, DCTerms.conformsTo.asNode(), rule);
        });
        archive.answerFrom(backing);
        Story.Event told = story("a").events().get(0);
        assertThat(roles(told.environments())).containsExactly("os");
        assertThat(roles(told.regulations())).containsExactly("rule");
        assertThat(told.endTime()).isAfter(Instant.parse("2002-12-31T00:00:00Z"));
        assertThat(ids(story("rule").events())).containsExactly("e");
    }
}
