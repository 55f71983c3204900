package dev.stemma.query.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.testing.SharedVirtuoso;
import dev.stemma.testing.Virtuoso;
import dev.stemma.vocab.St;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What a real Virtuoso does at its limits. */
@Tag("virtuoso")
class VirtuosoLimitsTest {
    private static final int ROWS = 2 * Virtuoso.STOCK_ROWS + 500;

    private static Engine engine;
    private static String url;

    @BeforeAll
    static void load() {
        String graph = " <https://archive.example/document/0> .\n";
        engine = SharedVirtuoso.holding(
                VirtuosoLimitsTest.class,
                folder -> Files.writeString(
                        folder.resolve("rows.nq"),
                        IntStream.range(0, ROWS)
                                .mapToObj(i -> "<urn:x:" + i + "> <urn:x:n> \"" + i + "\"" + graph)
                                .collect(Collectors.joining(
                                        "",
                                        "<https://archive.example/document/0> <" + RDF.type + "> <"
                                                + St.term("Document") + ">" + graph,
                                        ""))));
        url = SharedVirtuoso.server().sparql().toString();
    }

    @Test
    void anAnswerPastItsCapComesWholeAndInOrder() {
        List<String> all = IntStream.range(0, ROWS)
                .mapToObj(String::valueOf)
                .sorted(Comparator.reverseOrder())
                .toList();
        assertThat(WithMockEngine.numbers(engine, WithMockEngine.ROWS + " ORDER BY DESC(?n)"))
                .isEqualTo(all);
        assertThat(WithMockEngine.numbers(engine, WithMockEngine.ROWS + " ORDER BY DESC(?n) OFFSET 15000 LIMIT 3"))
                .isEqualTo(all.subList(15_000, 15_003));
    }

    @Test
    void groupsPastItsCapComeWhole() {
        String groups = "SELECT ?s (MIN(STR(?v)) AS ?n) { { ?s <urn:x:n> ?v } UNION { ?s <urn:x:m> ?v } } GROUP BY ?s";
        assertThat(Set.copyOf(WithMockEngine.numbers(engine, groups))).hasSize(ROWS);
    }

    @Test
    void whatItHasWhenItsTimeRunsOutIsNotShown() {
        Engine hasty = Virtuoso.engine(URI.create(url + "?timeout=1000"));
        assertThatThrownBy(() -> WithMockEngine.numbers(
                        hasty, "SELECT (COUNT(*) AS ?n) { ?a <urn:x:n> ?x . ?b <urn:x:n> ?y FILTER CONTAINS(?x, ?y) }"))
                .hasMessageContaining("only a partial answer");
    }

    @Test
    void itsDigestChallengeIsMet() {
        Function<String, Engine> signedIn = password -> new Engine(
                url + "-auth",
                new Credentials(name ->
                        Optional.ofNullable(Map.of("STEMMA_ENDPOINT_USER", "dba", "STEMMA_ENDPOINT_PASSWORD", password)
                                .get(name))),
                Duration.ofMinutes(1));
        assertThat(signedIn.apply("dba").base()).isEqualTo("https://archive.example/");
        assertThatThrownBy(() -> signedIn.apply("wrong")).hasMessageContaining("denied access");
    }
}
