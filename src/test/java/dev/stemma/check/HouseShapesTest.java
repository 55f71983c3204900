package dev.stemma.check;

import static dev.stemma.testing.Archive.brief;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.relationship;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.Stemma;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.testing.WithArchive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class HouseShapesTest extends WithArchive {
    private static final String NAMED = """
            @prefix sh: <http://www.w3.org/ns/shacl#> .
            [] sh:targetClass <http://www.loc.gov/premis/rdf/v3/File> ;
               sh:property [ sh:path <https://w3id.org/stemma/premis#originalName> ; sh:minCount 1 ] .
            """;

    @Test
    void theyAddToTheProfileAndOutliveTheirFile() throws IOException {
        Path shapes = archive.write("house.ttl", NAMED);
        Path file = archive.write(
                "a.xml",
                document(
                        file("a", tag("originalName", "a.tif"), relationship("structural", "has sibling", "b")),
                        file("b")));
        assertThat(brief(archive.add(Options.defaults().withShapes(List.of(shapes)), file)
                        .findings()))
                .containsExactly("mandatory a.xml:3");

        Files.delete(shapes);
        Set<String> before = archive.quads();
        archive.store().rebuild(Progress.NONE);
        assertThat(archive.quads()).isEqualTo(before);
        assertThat(Stemma.validateStore(archive.dir, Options.defaults()).findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.section()).isEqualTo("house.ttl"));
    }

    @Test
    void shapesThatCannotWorkAreAWrongCall() {
        Path file = archive.write("a.xml", document(file("a")));
        assertThatThrownBy(() -> Stemma.validate(
                        List.of(file), Options.defaults().withShapes(List.of(archive.write("bad.ttl", "\n<a> <b>")))))
                .hasMessageContainingAll("bad.ttl", "line: 2");
        assertThatThrownBy(() -> Stemma.validate(
                        List.of(file),
                        Options.defaults().withShapes(List.of(archive.write("idle.ttl", "<a> <b> <c> .")))))
                .hasMessageContaining("no shape has a target");
        Path unclosed = archive.write("unclosed.ttl", NAMED.replace("sh:minCount 1", "sh:pattern '[a-'"));
        assertThatThrownBy(
                        () -> Stemma.validate(List.of(file), Options.defaults().withShapes(List.of(unclosed))))
                .hasMessageContainingAll("unclosed.ttl", "\"[a-\" is no regular expression");
        assertThatThrownBy(
                        () -> Stemma.validate(List.of(file), Options.defaults().withProfile("premis-3")))
                .hasMessageContaining("The nearest is premis-3.0");
    }
}
