package dev.stemma.export.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Options;
import dev.stemma.testing.Archive;
import dev.stemma.testing.Needs;
import dev.stemma.vocab.Concepts;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PremisRdfExamplesTest {
    private static Archive original;
    private static Archive copy;
    private static RdfRoundTrip trip;

    @BeforeAll
    static void exportAndImport(@TempDir Path temporary) throws IOException {
        original = new Archive(temporary.resolve("original"));
        copy = new Archive(temporary.resolve("copy"));
        original.add(Options.defaults(), Path.of("examples"));
        trip = RdfRoundTrip.of(original);
        trip.into(copy);
    }

    @AfterAll
    static void close() {
        original.close();
        copy.close();
    }

    @Test
    void chainsAndTimelinesAreTheSame() {
        List<Node> objects = RdfRoundTrip.all(original, "premis:Object");
        assertThat(objects).hasSizeGreaterThan(40).isEqualTo(RdfRoundTrip.all(copy, "premis:Object"));
        for (Node object : objects) {
            assertThat(RdfRoundTrip.story(copy, object))
                    .containsExactlyElementsOf(RdfRoundTrip.story(original, object));
        }
    }

    @Test
    void rightsDecisionsAreTheSame() {
        List<String> acts = List.of("disseminate", "replicate", "migrate", "modify", "delete", "use");
        List<String> days = List.of("2000-01-01", "2024-06-01", "2027-12-31", "2028-01-01", "2045-01-01", "2100-01-01");
        List<String> expected = RdfRoundTrip.decisions(original, acts, days);
        assertThat(String.join("\n", expected)).contains("ALLOWED", "DENIED", "CONDITIONAL", "UNDETERMINED");
        assertThat(RdfRoundTrip.decisions(copy, acts, days)).containsExactlyElementsOf(expected);
    }

    @Test
    void theCopyHasNoViolationAndNoUnknownTerm() {
        assertThat(
                        copy.rows(
                                "SELECT DISTINCT ?rule ?value { ?finding st:problem [ st:rule ?rule ; st:severity ?severity ]"
                                        + " OPTIONAL { ?finding st:value ?value } FILTER (?severity = 'violation' || CONTAINS(?rule, 'term')) }"))
                .isEmpty();
    }

    @Test
    void everyTermIsOfficial() throws IOException {
        Graph defined = RDFParser.source(Needs.shared("schemas/premis3.owl"))
                .lang(Lang.RDFXML)
                .toGraph();
        RDFParser.source(Needs.shared("schemas/prov-o.ttl")).parse(defined);
        Set<String> allowed = new HashSet<>();
        defined.find().forEach(triple -> allowed.add(triple.getSubject().toString()));
        Files.readAllLines(Needs.shared("dictionary/loc-vocabularies.tsv"))
                .forEach(line ->
                        allowed.add(Concepts.NAMESPACE + line.split("\t", -1)[0] + "/" + line.split("\t", -1)[1]));
        String outside = "http://purl.org/dc/terms/(identifier|format|creator|rights|date)"
                + "|http://purl.org/dc/elements/1.1/creator|http://xmlns.com/foaf/0.1/name"
                + "|http://www.w3.org/(.*#)(type|value|label|subClassOf|exactMatch|closeMatch)"
                + "|http://www.nationalarchives.gov.uk/pronom/.*"
                + "|http://localhost:3030/(object|event|agent|rights|rights-status|software|environment|artefact)/.*";
        assertThat(RDFParser.fromString(trip.turtle(), Lang.TURTLE).toGraph().stream()
                        .flatMap(triple -> Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject()))
                        .filter(Node::isURI)
                        .map(Node::getURI)
                        .distinct())
                .hasSizeGreaterThan(200)
                .allMatch(iri -> allowed.contains(iri) || iri.matches(outside));
    }

    @Test
    void theBytesDoNotDependOnTheOrderOfImports(@TempDir Path temporary) throws IOException {
        try (Archive other = new Archive(temporary)) {
            other.add(Options.defaults(), Path.of("examples/website"), Path.of("examples/audits"));
            other.add(Options.defaults(), Path.of("examples"));
            assertThat(RdfRoundTrip.of(other).turtle()).isEqualTo(trip.turtle()).doesNotContain("_:");
        }
    }

    @Test
    void whatHasNoPlaceIsListed() {
        assertThat(trip.listed())
                .contains("LOST relatedObjectSequence", "LOST securityLevel", "LOST collectionInfo", "LOST environment")
                .doesNotContain("LOST messageDigest", "LOST eventDateTime", "LOST rightsGranted");
    }

    @Test
    void oneEntityComesAlone() {
        Node file = Terms.iri("http://localhost:3030/object/local/book.pdf");
        Graph graph = RDFParser.fromString(PremisRdfExport.turtle(original.graphs(), file), Lang.TURTLE)
                .toGraph();
        assertThat(graph.contains(file, Terms.TYPE, Terms.FILE)).isTrue();
        assertThat(graph.find(Node.ANY, Terms.TYPE, Terms.OBJECT).toList()).hasSize(1);
    }
}
