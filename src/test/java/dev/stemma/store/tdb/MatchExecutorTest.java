package dev.stemma.store.tdb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.sparql.Queries;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.TxnType;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.system.Txn;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.TDB2;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stock TDB2 is the judge, on trees of many leaves that have had deletions, with triples that 600 graphs share. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MatchExecutorTest {
    private DatasetGraph dataset = DatabaseMgr.createDatasetGraph();

    @BeforeAll
    void fill(@TempDir Path dir) {
        dataset = DatabaseMgr.connectDatasetGraph(dir.toString());
        dataset.getContext().set(TDB2.symUnionDefaultGraph, true);
        QuerySettings.install(dataset.getContext());
        Random random = new Random(7);
        Txn.executeWrite(dataset, () -> {
            for (int g = 0; g < 600; g++) {
                dataset.add(iri("g", g), iri("n", 1), iri("p", 1), iri("n", 2));
                dataset.add(iri("g", g), iri("n", 2), iri("p", 2), iri("n", 2));
                for (int i = 0; i < 8; i++) {
                    Node object = i == 0
                            ? NodeValue.makeInteger(random.nextInt(20) - 10L).asNode()
                            : iri("n", random.nextInt(300));
                    dataset.add(iri("g", g), iri("n", random.nextInt(300)), iri("p", random.nextInt(4)), object);
                }
            }
        });
        Txn.executeWrite(dataset, () -> {
            for (int g = 100; g < 200; g++) {
                dataset.removeGraph(iri("g", g));
            }
        });
    }

    @AfterAll
    void close() {
        TDBInternal.expel(dataset);
    }

    @Test
    void everyShapeOfPatternGivesWhatStockJenaGives() {
        for (int shape = 0; shape < 8; shape++) {
            String triple = ((shape & 1) == 0 ? "?s" : "<x:n1>")
                    + ((shape & 2) == 0 ? " ?p" : " <x:p1>")
                    + ((shape & 4) == 0 ? " ?o" : " <x:n2>");
            agrees(triple);
            agrees("GRAPH ?g { " + triple + " }");
            agrees("GRAPH <x:g300> { " + triple + " }");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "?s ?p ?s",
                "?s <x:p1> ?o . ?o <x:p2> ?t . ?t ?q -3",
                "GRAPH ?g { ?s <x:p0> ?o . ?o ?p ?t }",
                "?s <x:p0> ?o OPTIONAL { ?o <x:p1> ?t FILTER (?t > 0) OPTIONAL { ?t <x:absent> ?u } }",
                "?s <x:p0> ?o FILTER NOT EXISTS { ?o <x:p1> ?t FILTER (?t < 0) }",
                "?s <x:p0> ?o FILTER EXISTS { { ?o <x:p1> ?s } UNION { ?o <x:p2> 3 } }",
                "VALUES ?s { <x:n1> <x:absent> } OPTIONAL { GRAPH ?g { ?s ?p ?o } }",
                "?s <x:p0> ?o BIND (?o + 1 AS ?more) ?t <x:p3> ?more FILTER (?more > 8)"
            })
    void agrees(String pattern) {
        String query = "SELECT * { " + pattern + " }";
        List<String> stock = Txn.calculateRead(dataset, () -> {
            try (QueryExec execution = QueryExec.dataset(dataset).query(query).build()) {
                return rows(execution.select());
            }
        });
        List<String> ours = Queries.run(dataset, query, execution -> rows(RowSet.adapt(execution.execSelect())));
        assertThat(ours).as(pattern).isNotEmpty().isEqualTo(stock);
    }

    @Test
    void aWriterSeesWhatItHasNotYetCommitted() {
        dataset.begin(TxnType.WRITE);
        try {
            dataset.add(Quad.create(iri("g", 0), iri("new", 0), iri("p", 0), iri("n", 0)));
            boolean seen = Queries.run(dataset, "ASK { <x:new0> ?p ?o }", execution -> execution.execAsk());
            assertThat(seen).isTrue();
        } finally {
            dataset.abort();
            dataset.end();
        }
    }

    private static List<String> rows(RowSet rows) {
        return rows.stream()
                .map(row -> rows.getResultVars().stream()
                        .map(column -> String.valueOf(row.get(column)))
                        .toList()
                        .toString())
                .sorted()
                .toList();
    }

    private static Node iri(String kind, int number) {
        return NodeFactory.createURI("x:" + kind + number);
    }
}
