package dev.stemma.store;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.document;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.api.StemmaException;
import dev.stemma.testing.Stderr;
import dev.stemma.testing.WithArchive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A fault of storage is never an answer. */
class StorageFaultTest extends WithArchive {
    private Path generation;
    private String graph;

    @BeforeEach
    void fill() {
        archive.add(document(agent("a", "Unreadable")));
        graph = archive.store().documents().get(0).iri();
        archive.close();
        generation = archive.dir.resolve("tdb2/Data-0001");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ ?a pm:agentName ?name FILTER(STRLEN(?name) > 0) }",
                "{ ?a a premis:Agent FILTER NOT EXISTS { ?a pm:agentName ?name FILTER(STRLEN(?name) = 0) } }",
                "{ ?a a premis:Agent OPTIONAL { ?a pm:agentName ?name } BIND(COALESCE(UCASE(?name), '') AS ?upper) }",
                "{ ?a a premis:Agent FILTER EXISTS { ?a pm:agentName+ ?name } }",
                "FROM NAMED <GRAPH> { GRAPH ?g { ?a pm:agentName ?name FILTER(STRLEN(?name) > 0) } }"
            })
    void aTermThatCannotBeReadEndsTheQuery(String pattern) throws IOException {
        Path terms = generation.resolve("nodes-data.obj");
        byte[] bytes = Files.readAllBytes(terms);
        int at = new String(bytes, ISO_8859_1).indexOf("Unreadable");
        Arrays.fill(bytes, at - 3, at, (byte) 0x7e);
        Files.write(terms, bytes);
        assertThatThrownBy(() -> archive.rows("SELECT ?a " + pattern.replace("<GRAPH>", "<" + graph + ">")))
                .isInstanceOf(StemmaException.class)
                .hasMessageContainingAll("nodes-data.obj is damaged", "stemma rebuild");
    }

    @Test
    void anErrorInAnExpressionOnlyDropsItsRow() {
        assertThat(archive.rows("SELECT ?v { VALUES ?v { '(' 'a' 1 } FILTER(REGEX('a', ?v)) }"))
                .containsExactly("a");
    }

    @Test
    void aRebuildForDamageSaysWhy() throws IOException {
        Files.write(generation.resolve("SPOG.dat"), new byte[0]);
        assertThat(Stderr.during(archive::store)).contains("SPOG.dat is cut short", "made anew");
        archive.close();
        assertThat(Stderr.during(archive::store)).isEmpty();
    }
}
