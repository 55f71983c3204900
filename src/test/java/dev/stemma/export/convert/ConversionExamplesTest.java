package dev.stemma.export.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.ExportLoss;
import dev.stemma.api.Options;
import dev.stemma.api.Story;
import dev.stemma.export.xml.XmlChecks;
import dev.stemma.export.xml.XmlResult;
import dev.stemma.provenance.Provenance;
import dev.stemma.rights.Rights;
import dev.stemma.testing.Archive;
import dev.stemma.vocab.Terms;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

/** The examples hold every standard, so each export of them is a conversion. */
class ConversionExamplesTest {
    private static Archive examples;

    @BeforeAll
    static void importExamples(@TempDir Path temporary) {
        examples = new Archive(temporary);
        examples.add(Options.defaults(), Path.of("examples"));
    }

    @AfterAll
    static void close() {
        examples.close();
    }

    @Test
    void premis3IsValid() throws Exception {
        assertThat(XmlResult.of(examples, "premis-3.0").errors("3-0")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"premis-2.2, 2-2", "premis-2.0, 2-0", "nlc, 2-1"})
    void premis2LacksOnlyWhatIsListedAsAGap(String form, String schema) throws Exception {
        XmlResult converted = XmlResult.of(examples, form);
        List<String> gaps = converted.listed(ExportLoss.Reason.GAP);

        assertThat(gaps).contains("compositionLevel");
        assertThat(converted.errors(schema)).allMatch(error -> gaps.stream().anyMatch(error::contains));
    }

    @ParameterizedTest
    @ValueSource(strings = {"premis-3.0", "premis-2.2", "premis-2.0", "nlc", "web-archive"})
    void everyMissingValueIsListed(String form) throws Exception {
        XmlResult converted = XmlResult.of(examples, form);
        Set<String> listed = new HashSet<>();
        converted.losses().all().stream()
                .filter(loss -> loss.reason() == ExportLoss.Reason.LOST || loss.reason() == ExportLoss.Reason.SECRET)
                .forEach(loss -> listed.add(loss.unit()));
        // The end of a function or an activity is lost only once it is part of the event's date.
        if (listed.contains("eventDateTime")) {
            listed.addAll(List.of("functionDate", "activityEndDateTime"));
        }
        String written = String.join("\n", converted.values());
        Set<String> silent = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("examples"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".xml")).toList()) {
                for (Element leaf :
                        XmlChecks.leaves(new InputSource(file.toUri().toString()))) {
                    // An interval may come out as its two ends, and a category as xsi:type.
                    if (!Stream.of(leaf.getTextContent().strip().split("/", -1)).allMatch(written::contains)
                            && !leaf.getLocalName().equals("objectCategory")
                            && !"http://www.loc.gov/METS/".equals(leaf.getNamespaceURI())
                            && !isListed(leaf, listed)) {
                        silent.add(file.getFileName() + " " + leaf.getLocalName());
                    }
                }
            }
        }
        assertThat(silent).isEmpty();
    }

    private static boolean isListed(Element element, Set<String> listed) {
        String type = element.getAttributeNS("http://www.w3.org/2001/XMLSchema-instance", "type")
                + element.getAttribute("type");
        return listed.contains(element.getLocalName())
                || listed.contains(element.getLocalName() + " (" + type.substring(type.indexOf(':') + 1) + ")")
                || (element.getParentNode() instanceof Element parent && isListed(parent, listed));
    }

    @Test
    void theChineseStandardsTellTheSameStoriesAsPremis3(@TempDir Path temporary) throws Exception {
        List<Node> objects = objects("{ ?o a wa:ResourceObject } UNION { ?o a ch:Resource }");
        try (Archive again = new Archive(temporary)) {
            again.add(XmlResult.of(examples, "premis-3.0").xml());

            assertThat(objects).hasSizeGreaterThan(10);
            assertThat(stories(again, objects)).isEqualTo(stories(examples, objects));
            assertThat(decisions(again, objects)).isEqualTo(decisions(examples, objects));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"premis-2.2", "premis-2.0"})
    void rightsAreDecidedAlikeInPremis2(String form, @TempDir Path temporary) throws Exception {
        List<Node> objects = objects("?o a premis:Object FILTER NOT EXISTS { ?o a premis:IntellectualEntity }");
        try (Archive again = new Archive(temporary)) {
            XmlResult converted = XmlResult.of(examples, form);
            again.add(converted.xml());
            Map<String, String> before = decisions(examples, objects);
            boolean grantsLost = converted.listed(ExportLoss.Reason.LOST).contains("rightsGranted");

            assertThat(before).containsValues("DENIED", "ALLOWED", "CONDITIONAL");
            assertThat(decisions(again, objects)).allSatisfy((question, decision) -> {
                boolean withdrawn =
                        grantsLost && "ALLOWED".equals(before.get(question)) && decision.equals("UNDETERMINED");
                assertThat(withdrawn || decision.equals(before.get(question)))
                        .as("%s was %s, is %s", question, before.get(question), decision)
                        .isTrue();
            });
        }
    }

    private static List<Node> objects(String pattern) {
        return examples.store().query("SELECT DISTINCT ?o { " + pattern + " }", execution -> {
            List<Node> found = new ArrayList<>();
            execution
                    .execSelect()
                    .forEachRemaining(row -> found.add(row.get("o").asNode()));
            return found;
        });
    }

    private static Map<String, String> decisions(Archive archive, List<Node> objects) {
        Map<String, String> all = new TreeMap<>();
        for (String act : List.of("disseminate", "replicate")) {
            for (int year : List.of(2025, 2030, 2045)) {
                new Rights(archive.graphs(), act, LocalDate.of(year, 6, 1))
                        .decisions(objects)
                        .forEach((object, decision) ->
                                all.put(act + " " + year + " " + Terms.localName(object), decision.name()));
            }
        }
        return all;
    }

    private static List<String> stories(Archive archive, List<Node> objects) {
        List<String> lines = new ArrayList<>();
        for (Node object : objects) {
            Story story = Provenance.of(archive.graphs(), object);
            String id = story.subject().id();
            story.steps()
                    .forEach(step -> lines.add(id + ": " + step.source().id() + " > "
                            + step.result().id()
                            + step.events().stream()
                                    .map(event -> event.entity().id())
                                    .toList()));
            story.wholes()
                    .forEach(part -> lines.add(id + ": " + part.whole().id() + " has "
                            + part.part().id()));
            story.events()
                    .forEach(event -> lines.add(id + ": " + event.entity().id() + " " + event.time() + " "
                            + event.endTime() + links(event.objects()) + links(event.agents())));
        }
        return lines.stream().sorted().toList();
    }

    private static List<String> links(List<Story.Link> links) {
        return links.stream()
                .map(link -> link.entity().id() + " " + link.used() + " " + link.generated())
                .sorted()
                .toList();
    }
}
