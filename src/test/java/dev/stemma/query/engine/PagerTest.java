package dev.stemma.query.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.sparql.Queries;
import dev.stemma.vocab.Terms;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagerTest extends WithMockEngine {
    @ParameterizedTest
    @ValueSource(ints = {1, 7, 24, 25, 26})
    void aSilentCapCutsNothing(int cap) {
        mock.cap = cap;
        Engine engine = engine();
        assertThat(numbers(engine, ROWS)).containsExactlyInAnyOrderElementsOf(ALL);
        assertThat(numbers(engine, ROWS + " ORDER BY DESC(?n) OFFSET 20 LIMIT 9"))
                .containsExactly("14", "13", "12", "11", "10");
        assertThat(numbers(engine, ROWS + " LIMIT 8")).hasSize(8).doesNotHaveDuplicates();
    }

    @Test
    void rowsThatRepeatAreKept() {
        mock.cap = 7;
        assertThat(numbers(engine(), "SELECT ?n { ?s <urn:x:n> ?n VALUES ?twice { 1 2 } }"))
                .containsExactlyElementsOf(
                        ALL.stream().flatMap(n -> Stream.of(n, n)).toList());
    }

    @Test
    void graphsAndTruthsComeWholeToo() {
        mock.cap = 7;
        Graphs graphs = engine().graphs(new AtomicBoolean());
        for (String query : List.of("CONSTRUCT WHERE { ?s <urn:x:n> ?n }", "DESCRIBE ?s { ?s <urn:x:n> ?n }")) {
            long size = graphs.ask(
                    Queries.parse(query),
                    run -> (run.getQuery().isDescribeType() ? run.execDescribe() : run.execConstruct()).size());
            assertThat(size).as(query).isEqualTo(ALL.size());
        }
        assertThat(graphs.ask(Queries.parse("ASK { <urn:x:10> <urn:x:n> '10' }"), QueryExecution::execAsk))
                .isTrue();
        assertThat(graphs.ask(Queries.parse("ASK { <urn:x:10> <urn:x:n> '11' }"), QueryExecution::execAsk))
                .isFalse();
        assertThat(mock.asked).allMatch(Query::isSelectType);
    }

    @Test
    void anAnswerShorterThanAnEarlierOneCostsOneRequest() {
        Engine engine = engine();
        mock.asked.clear();
        assertThat(numbers(engine, ROWS)).hasSize(25);
        assertThat(mock.asked).hasSize(1);
    }

    @Test
    void pagesThatOverlapAreRefused() {
        mock.cap = 5;
        mock.rewriting = query -> {
            if (query.getOffset() == 10) {
                query.setOffset(9);
            }
            return query;
        };
        assertThatThrownBy(() -> numbers(engine(), ROWS)).hasMessageContaining("do not add up to the 25 rows");
    }

    @Test
    void anEngineThatWillNotPageIsRefused() {
        mock.cap = 5;
        mock.rewriting = query -> {
            if (query.getOffset() >= 10) {
                query.setLimit(0);
            }
            return query;
        };
        assertThatThrownBy(() -> numbers(engine(), ROWS)).hasMessageContaining("do not add up to the 25 rows");
    }

    @Test
    void anEngineThatWillNotCountIsRefused() {
        mock.cap = 5;
        Engine engine = engine();
        mock.rewriting = query -> query.hasAggregators() ? Queries.parse("SELECT ?none { }") : query;
        assertThatThrownBy(() -> numbers(engine, ROWS)).hasMessageContaining("gave no count");
    }

    @Test
    void anAnswerOfTooManyPagesIsRefusedAtOnce() {
        mock.cap = 2;
        Engine engine = engine();
        mock.asked.clear();
        assertThatThrownBy(() -> numbers(engine, "SELECT * { ?a <urn:x:n> ?n . ?b <urn:x:n> ?m . ?c <urn:x:n> ?o }"))
                .hasMessageContaining("more than 1000 pages");
        assertThat(mock.asked).hasSize(2);
    }

    @Test
    void thePagesOfAListAreSorted() {
        Question rows = Question.of("rows", ROWS);
        assertThat(engine().graphs(new AtomicBoolean()).page(rows, Map.of(), 5, 3))
                .map(row -> Terms.string(row.get("n")))
                .containsExactly("15", "16", "17");
    }

    @Test
    void jenasExtensionsAreNotSent() {
        Engine engine = engine();
        mock.asked.clear();
        assertThatThrownBy(() -> numbers(engine, "SELECT ?n { LET (?n := 1) }"))
                .hasMessageContaining("only standard SPARQL 1.1");
        assertThat(mock.asked).isEmpty();
    }
}
