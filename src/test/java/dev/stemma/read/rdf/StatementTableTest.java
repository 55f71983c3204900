package dev.stemma.read.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.Stemma;
import dev.stemma.api.Options;
import dev.stemma.api.StemmaException;
import dev.stemma.export.Exporter;
import dev.stemma.read.Source;
import dev.stemma.testing.Archive;
import dev.stemma.testing.Gzip;
import dev.stemma.testing.WithArchive;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatementTableTest extends WithArchive {
    @Test
    void termsComeBackAsTheyWereOnceTheyAreOnDisk() {
        List<Node> odd = List.of(
                Terms.text(""),
                Terms.text("é\0中\ud800"),
                Terms.text("x".repeat(SpillBuffer.CHUNK + 1)),
                Terms.text("<a"),
                Terms.iri("a"),
                NodeFactory.createBlankNode("a"),
                NodeFactory.createLiteralLang("a\0b", "ru-Latn"),
                NodeFactory.createLiteralDirLang("a", "ar", "rtl"),
                NodeFactory.createLiteralDT("007", XSDDatatype.XSDinteger));
        try (StatementTable statements = new StatementTable()) {
            odd.forEach(value -> statements.add(new Statement(Terms.TYPE, Terms.LABEL, Terms.VALUE, value, 1), 1));
            for (int i = 0; i < 400_000; i++) {
                Node subject = Terms.iri("urn:" + i % 100_000);
                statements.add(new Statement(Terms.TYPE, subject, Terms.VALUE, Terms.number(i % 300_000), i), i + 1);
            }
            assertThat(statements
                            .from(Terms.LABEL)
                            .mapToObj(row -> statements.get(row).value())
                            .toList()
                            .equals(odd))
                    .isTrue();
            Node subject = Terms.iri("urn:99999");
            assertThat(statements.from(subject).map(row -> statements.get(row).line()))
                    .containsExactly(99_999, 199_999, 299_999);
            assertThat(statements.fromWithRepeats(subject).count()).isEqualTo(4);
            assertThat(statements.subjects().count()).isEqualTo(100_001);
        }
    }

    @Test
    void theOrderOfAnExportsLinesDoesNotMatter(@TempDir Path other) throws IOException {
        archive.add(Options.defaults(), Path.of("examples"));
        StringWriter out = new StringWriter();
        Exporter.write(archive.graphs(), "nquads", List.of(), out);
        List<String> lines = new ArrayList<>(out.toString().lines().toList());
        Collections.shuffle(lines, new Random(1));
        try (Archive copy = new Archive(other)) {
            byte[] shuffled = String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
            copy.add(Options.defaults(), copy.write("all.nq.gz", Gzip.of(shuffled)));
            for (String path :
                    List.of("prov:wasDerivedFrom", "st:object", "dcterms:identifier", "pm:objectCharacteristics")) {
                String select = "SELECT DISTINCT ?s ?o { ?s " + path + " ?o }";
                assertThat(copy.rows(select)).isNotEmpty().containsExactlyInAnyOrderElementsOf(archive.rows(select));
            }
        }
    }

    @Test
    void aLinkInLargeOfficialRdfFindsTheIdentifierOfALaterTarget() {
        String padding = ("#" + "-".repeat(1000) + "\n").repeat(Source.SMALL / 1000);
        archive.add(RdfTest.PREFIXES + ":copy a premis:Representation ; prov:wasDerivedFrom :scan .\n" + padding
                + ":scan a premis:Representation ; premis:identifier \"s-1\" .");
        assertThat(archive.rows("SELECT ?id { [] pm:relatedObjectIdentifierValue ?id }"))
                .containsExactly("s-1");
    }

    @Test
    void aTemporaryFolderThatCannotBeWrittenIsNoFinding() {
        Path file = archive.write(
                "large.ttl",
                RdfTest.PREFIXES
                        + IntStream.range(0, 5)
                                .mapToObj(i -> ":a a premis:File ; premis:note \"" + i + "x".repeat(1 << 20) + "\" .\n")
                                .collect(Collectors.joining()));
        String before = System.setProperty(
                "java.io.tmpdir", archive.in.resolve("absent").toString());
        try {
            assertThatThrownBy(() -> Stemma.validate(List.of(file), Options.defaults()))
                    .isInstanceOf(StemmaException.class)
                    .hasMessageContaining("temporary folder");
        } finally {
            System.setProperty("java.io.tmpdir", before);
        }
    }
}
