package dev.stemma.provenance;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.by;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.hasSource;
import static dev.stemma.testing.Premis.object;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.relationship;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Story;
import dev.stemma.api.Story.Section;
import dev.stemma.query.Question;
import dev.stemma.testing.Contract;
import dev.stemma.vocab.DataFiles;
import dev.stemma.vocab.Terms;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.junit.jupiter.api.Test;

/** An outline costs the same however large the story is, says where it stopped, and tells nothing false. */
class OutlineTest extends Contract {
    private Node iri(String path) {
        return Terms.iri(archive.store().base() + path);
    }

    private Story outline(String path) {
        return Provenance.outline(archive.graphs(), iri(path));
    }

    private static String many(int count, IntFunction<String> each) {
        return IntStream.range(0, count).mapToObj(each).collect(Collectors.joining("\n"));
    }

    @Test
    void aSmallStoryIsWhole() {
        archive.add(document(
                file("a"),
                file("b", hasSource("a", "e")),
                event("e", "migration", "2020-01-01", on("a", "source"), on("b", "outcome"), by("tool"))));
        Story outline = outline("object/local/b");
        Story whole = Provenance.of(archive.graphs(), iri("object/local/b"));
        assertThat(outline.cuts()).isEqualTo(Story.Cuts.NONE);
        assertThat(outline)
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*statedIn")
                .isEqualTo(whole);
    }

    @Test
    void aLongChainStopsAndSaysSo() {
        archive.add(document(
                file("f0"), many(200, i -> file("f" + (i + 1), relationship("derivation", "has source", "f" + i)))));
        Story story = outline("object/local/f200");
        assertThat(story.ancestors()).hasSize(12).allMatch(each -> each.entity().described());
        assertThat(story.steps()).hasSize(12);
        assertThat(story.cuts().sections())
                .contains(Section.ANCESTORS, Section.EVENTS)
                .doesNotContain(Section.DESCENDANTS);
        assertThat(outline("object/local/f12").cuts().has(Section.ANCESTORS)).isFalse();
    }

    @Test
    void aFileKeepsItsOwnPlaceInACrowd() {
        archive.add(document(
                object("representation", "all", many(400, i -> relationship("structural", "has part", "f" + i))),
                many(400, i -> file("f" + i)),
                event("e", "ingestion", "2020-01-01", many(400, i -> on("f" + i, "outcome")))));
        Story whole = outline("object/local/all");
        assertThat(whole.parts()).hasSize(50);
        assertThat(whole.cuts().has(Section.PARTS)).isTrue();
        for (String id : List.of("f0", "f200", "f399")) {
            Story part = outline("object/local/" + id);
            assertThat(part.cuts().sections()).isEmpty();
            assertThat(part.cuts().events())
                    .containsExactly(iri("event/local/e").getURI());
            assertThat(part.events().get(0).objects())
                    .hasSizeLessThan(15)
                    .allMatch(Story.Link::generated)
                    .anyMatch(link -> link.entity().id().equals(id));
        }
    }

    @Test
    void anAgentInManyDocumentsHasTheNameThatTheEventsOwnGivesIt() {
        archive.add(IntStream.range(0, 60)
                .mapToObj(i -> document(
                        file("f" + i),
                        event("e" + i, "validation", "2020-01-01", on("f" + i), by("1")),
                        agent("1", i % 30 == 29 ? "Rare" : "Usual")))
                .toArray(String[]::new));
        for (int i : List.of(29, 59)) {
            assertThat(outline("object/local/f" + i)
                            .events()
                            .get(0)
                            .agents()
                            .get(0)
                            .entity()
                            .name())
                    .isEqualTo("Rare");
        }
        Story agent = outline("agent/local/1");
        assertThat(agent.events()).hasSize(50);
        assertThat(agent.cuts().sections()).contains(Section.EVENTS, Section.TOUCHED);
    }

    @Test
    void aBoundQuestionLeavesNoTraceInTheNext() {
        Question question = Question.shipped("provenance/links-from");
        String before = question.bind(Map.of()).toString();
        question.bind(Map.of("entity", List.of(iri("object/local/x")))).setLimit(1);
        assertThat(question.bind(Map.of()).toString()).isEqualTo(before).contains("book.pdf");
    }

    @Test
    void thePagesAskInStandardSparql() {
        assertThat(DataFiles.list("queries/entity", ".rq"))
                .isNotEmpty()
                .allMatch(path -> QueryFactory.create(DataFiles.text(path), Syntax.syntaxSPARQL_11)
                        .isSelectType());
    }
}
