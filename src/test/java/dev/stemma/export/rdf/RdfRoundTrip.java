package dev.stemma.export.rdf;

import dev.stemma.api.Options;
import dev.stemma.api.Story;
import dev.stemma.export.Exporter;
import dev.stemma.export.Losses;
import dev.stemma.provenance.Provenance;
import dev.stemma.rights.Rights;
import dev.stemma.testing.Archive;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.io.StringWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** Exports one store as official RDF into another, and tells what a store answers in a form that can be compared. */
record RdfRoundTrip(String turtle, Losses losses) {
    static RdfRoundTrip of(Archive from) throws IOException {
        StringWriter out = new StringWriter();
        Losses losses = Exporter.write(from.graphs(), "premis3-rdf", List.of(), out);
        return new RdfRoundTrip(out.toString(), losses);
    }

    void into(Archive archive) {
        archive.add(Options.defaults(), archive.write("export.ttl", turtle));
    }

    List<String> listed() {
        return losses.all().stream()
                .map(loss -> loss.reason() + " " + loss.unit())
                .toList();
    }

    static List<Node> all(Archive archive, String type) {
        return archive.store().query("SELECT DISTINCT ?s { ?s a " + type + " } ORDER BY ?s", execution -> {
            List<Node> found = new ArrayList<>();
            execution
                    .execSelect()
                    .forEachRemaining(row -> found.add(row.get("s").asNode()));
            return found;
        });
    }

    static List<String> decisions(Archive archive, List<String> acts, List<String> days) {
        List<Node> objects = all(archive, "premis:Object");
        List<String> lines = new ArrayList<>();
        for (String act : acts) {
            for (String day : days) {
                var decided = new Rights(archive.graphs(), act, LocalDate.parse(day)).decisions(objects);
                objects.forEach(object ->
                        lines.add(act + " " + day + " " + Terms.localName(object) + " " + decided.get(object)));
            }
        }
        return lines;
    }

    static List<String> story(Archive archive, Node subject) {
        Story story = Provenance.of(archive.graphs(), subject);
        return Stream.of(
                        Stream.of(story.subject().id() + " named "
                                + story.subject().name()),
                        story.ancestors().stream()
                                .map(each -> "from " + each.entity().iri() + " " + each.depth()),
                        story.descendants().stream()
                                .map(each -> "to " + each.entity().iri() + " " + each.depth()),
                        story.steps().stream()
                                .map(step -> step.source().iri() + " > "
                                        + step.result().iri() + " by " + iris(step.events()) + " or "
                                        + iris(step.madeBy())),
                        Stream.concat(story.wholes().stream(), story.parts().stream())
                                .map(part -> part.whole().iri() + " holds "
                                        + part.part().iri())
                                .sorted(),
                        story.events().stream().map(RdfRoundTrip::event))
                .flatMap(lines -> lines)
                .toList();
    }

    private static List<String> iris(List<Story.Event> events) {
        return events.stream().map(event -> event.entity().iri()).toList();
    }

    private static String event(Story.Event event) {
        return String.join(
                " ",
                event.entity().iri(),
                event.title(),
                meanings(Stream.ofNullable(event.type())),
                event.time() == null ? event.date() : String.valueOf(event.endTime()),
                String.valueOf(event.time()),
                meanings(event.outcomes().stream()),
                links(event.objects()),
                links(event.agents()));
    }

    private static String meanings(Stream<Story.Wording> wordings) {
        return wordings.map(each -> Objects.requireNonNullElse(each.concept(), each.written()))
                .sorted()
                .toList()
                .toString();
    }

    private static String links(List<Story.Link> links) {
        return links.stream()
                .map(link ->
                        link.entity().iri() + (link.used() ? " used" : "") + (link.generated() ? " generated" : ""))
                .sorted()
                .toList()
                .toString();
    }
}
