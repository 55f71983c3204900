package dev.stemma.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Options;
import dev.stemma.export.xml.XmlResult;
import dev.stemma.query.Ids;
import dev.stemma.testing.Archive;
import dev.stemma.testing.Needs;
import dev.stemma.testing.SharedVirtuoso;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An outside engine gives the bytes and the notes that the embedded store gives. */
@Tag("virtuoso")
class ExportOnVirtuosoTest {
    private static Archive archive;

    @BeforeAll
    static void importAll(@TempDir Path temporary) {
        Needs.program("virtuoso-t");
        Path[] inputs = Stream.concat(
                        Stream.of(Path.of("examples")),
                        Stream.of("meemoo-rdf", "loc-rdf-examples", "swiss-federal-archives", "uga")
                                .map(name -> Needs.shared("corpus/" + name)))
                .toArray(Path[]::new);
        archive = new Archive(temporary);
        archive.add(Options.defaults(), inputs);
    }

    @AfterAll
    static void close() {
        if (archive != null) {
            archive.close();
        }
    }

    /** The other forms ask nothing that these do not. */
    @ParameterizedTest
    @ValueSource(strings = {"premis-2.2", "premis3-rdf", "nquads"})
    void theWholeGraph(String form) {
        compare(form);
    }

    @ParameterizedTest
    @MethodSource("dev.stemma.export.Exporter#forms")
    void chosenObjects(String form) {
        compare(
                form,
                Stream.of("book.pdf", "letter.pdf", "xianzhi.pdf", "site-2024.wacz", "ding-front.jpg")
                        .map(id -> Ids.resolve(archive.graphs(), id))
                        .toArray(Node[]::new));
    }

    private static void compare(String form, Node... chosen) {
        XmlResult embedded = XmlResult.of(archive, form, chosen);
        assertThat(embedded.xml().lines()).hasSizeGreaterThan(20);
        XmlResult.of(SharedVirtuoso.holding(archive.store()).graphs(new AtomicBoolean()), form, chosen)
                .assertSameAs(embedded);
    }
}
