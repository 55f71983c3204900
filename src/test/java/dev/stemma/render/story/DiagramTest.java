package dev.stemma.render.story;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Language;
import dev.stemma.api.Story;
import dev.stemma.api.Story.Entity;
import dev.stemma.api.Story.Kind;
import dev.stemma.api.Story.Part;
import dev.stemma.api.Story.Relative;
import dev.stemma.api.Story.Step;
import dev.stemma.render.story.Diagram.Shape;
import dev.stemma.render.story.Layout.Slot;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class DiagramTest {
    @Test
    void aLongChainAndManyPartsAreCountedWithTheirFaults() throws IOException {
        List<Step> steps = IntStream.range(0, 20_000)
                .mapToObj(
                        i -> step(i == 19_999 ? entity("lost", Kind.UNDESCRIBED, false) : file(i + 1), file(i), false))
                .toList();
        List<Part> parts = IntStream.range(0, 100_000)
                .mapToObj(i -> new Part(file(0), entity("p" + i, Kind.FILE, i == 777), null, false, List.of()))
                .toList();
        Story story = story(file(0), steps, parts);
        for (String picture : List.of(svg(story), dot(story))) {
            assertThat(picture)
                    .contains("19,994 more ancestors", "1 not described", "99,995 more parts", "1 with an identifier")
                    .hasSizeLessThan(20_000);
        }
    }

    @Test
    void faultsAreNamedInWords() throws IOException {
        Entity clash = entity("b", Kind.FILE, true);
        List<Step> steps = List.of(
                step(clash, file(0), true),
                step(file(0), clash, true),
                step(entity("c", Kind.UNDESCRIBED, false), clash, false));
        assertThat(svg(story(file(0), steps, List.of()))).contains("in a loop", "identifier clash", "breaks off here");
    }

    @Test
    void textStaysText() throws Exception {
        String name = "</text><script>\"&amp;\\N\u001b\uFFFF\n" + "县志𠀀".repeat(40) + ".tif";
        Story story = story(entity(name, Kind.FILE, false), List.of(), List.of());
        StringWriter out = new StringWriter();
        StorySvg.write(story, Language.ZH, iri -> "/page?a=\"1\"&b", out);
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(out.toString())));
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getElementsByTagName("text").item(0).getTextContent())
                .contains("…")
                .endsWith(".tif")
                .hasSizeLessThan(40);
        assertThat(svg.getElementsByTagName("title").item(1).getTextContent()).contains("县志𠀀".repeat(40));
        assertThat(svg.getElementsByTagName("a")
                        .item(0)
                        .getAttributes()
                        .getNamedItem("href")
                        .getNodeValue())
                .isEqualTo("/page?a=\"1\"&b");
        assertThat(dot(story)).contains("<script>\\\"&amp;amp;\\\\N\\\\u001B");
    }

    @Test
    void randomGraphsGetNoFalseStepAndNoOverlap() {
        Random random = new Random(3);
        for (int round = 0; round < 100; round++) {
            List<Step> steps = IntStream.range(0, 1 + random.nextInt(30))
                    .mapToObj(i -> step(file(random.nextInt(12)), file(random.nextInt(12)), false))
                    .toList();
            Diagram diagram = DiagramBuilder.build(story(file(0), steps, List.of()), Language.EN);
            List<String> shown = diagram.boxes().stream().map(Diagram.Box::iri).toList();
            Set<String> drawn = new HashSet<>();
            for (Diagram.Line in : diagram.lines()) {
                diagram.lines().stream()
                        .filter(out -> out.from() == in.to()
                                && diagram.boxes().get(in.to()).shape() == Shape.STEP)
                        .forEach(out -> drawn.add(shown.get(in.from()) + " " + shown.get(out.to())));
            }
            assertThat(drawn)
                    .hasSameElementsAs(steps.stream()
                            .filter(step -> shown.contains(step.source().iri())
                                    && shown.contains(step.result().iri()))
                            .map(step ->
                                    step.source().iri() + " " + step.result().iri())
                            .toList());
            List<Slot> boxes = new Layout(diagram).boxes;
            for (Slot one : boxes) {
                assertThat(boxes)
                        .filteredOn(other -> Math.abs(one.x - other.x) < (one.width + other.width) / 2
                                && Math.abs(one.y - other.y) < (one.height + other.height) / 2)
                        .containsExactly(one);
            }
        }
    }

    private static Story story(Entity subject, List<Step> steps, List<Part> parts) {
        List<Relative> ancestors = steps.stream()
                .map(Step::source)
                .filter(source -> !source.equals(subject))
                .distinct()
                .map(source -> new Relative(source, 1))
                .toList();
        return new Story(
                subject,
                ancestors,
                List.of(),
                steps,
                List.of(),
                parts,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                Story.Cuts.NONE);
    }

    private static Step step(Entity source, Entity result, boolean loop) {
        return new Step(source, result, List.of(), List.of(), loop, List.of());
    }

    private static Entity file(int number) {
        return entity("f" + number, Kind.FILE, false);
    }

    private static Entity entity(String name, Kind kind, boolean clash) {
        List<Story.Place> places = kind == Kind.UNDESCRIBED ? List.of() : List.of(new Story.Place("urn:d", "a.xml", 1));
        return new Entity("urn:x:" + name, name, name, kind, clash, places);
    }

    private static String svg(Story story) throws IOException {
        StringWriter out = new StringWriter();
        StorySvg.write(story, Language.EN, out);
        return out.toString();
    }

    private static String dot(Story story) throws IOException {
        StringWriter out = new StringWriter();
        StoryDot.write(story, Language.EN, out);
        return out.toString();
    }
}
