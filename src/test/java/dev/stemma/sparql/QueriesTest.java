package dev.stemma.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.store.tdb.QuerySettings;
import dev.stemma.testing.Tripwire;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionBase0;
import org.apache.jena.system.Txn;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.TDB2;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueriesTest {
    private static final String PROBE = "java:" + Probe.class.getName();
    private static final AtomicBoolean LOADED = new AtomicBoolean();

    private final DatasetGraph dataset = DatabaseMgr.createDatasetGraph();

    /** Notes that Jena has loaded it. */
    public static class Probe extends FunctionBase0 {
        static {
            LOADED.set(true);
        }

        @Override
        public NodeValue exec() {
            return NodeValue.TRUE;
        }
    }

    @BeforeEach
    void fill() {
        dataset.getContext().set(TDB2.symUnionDefaultGraph, true);
        QuerySettings.install(dataset.getContext());
        Txn.executeWrite(dataset, () -> RDFParser.fromString("""
                <x:a> <x:p> "bookkeeping" .
                <x:one> { <x:a> <x:p> <x:b> ; a <http://www.loc.gov/premis/rdf/v3/File> }
                <x:two> { <x:b> <x:p> <x:c> . <x:a> <x:p> <x:b> }
                """, Lang.TRIG).parse(dataset));
    }

    private List<String> values(String sparql) {
        return Queries.run(dataset, sparql, QueriesTest::column);
    }

    private static List<String> column(QueryExecution execution) {
        List<String> values = new ArrayList<>();
        execution.execSelect().forEachRemaining(row -> values.add(String.valueOf(row.get("v"))));
        return values;
    }

    @Test
    void prefixesAreDeclaredAndCanBeOverridden() {
        assertThat(values("SELECT ?v { ?v a premis:File }")).containsExactly("x:a");
        assertThat(values("PREFIX premis: <x:> SELECT ?v { premis:b premis:p ?v }"))
                .containsExactly("x:c");
    }

    @Test
    void theDefaultGraphIsTheUnion() {
        assertThat(values("SELECT ?v { ?s <x:p> ?v }")).containsExactlyInAnyOrder("x:b", "x:c");
        assertThat(values("SELECT ?v { <x:a> <x:p>+ ?v }")).containsExactlyInAnyOrder("x:b", "x:c");
        assertThat(values("SELECT ?v { ?v a ?t FILTER EXISTS { ?v <x:p>+ <x:c> } }"))
                .containsExactly("x:a");
        assertThat(values("SELECT ?v { ?v a ?t { SELECT ?v { ?v <x:p>+ <x:c> } } }"))
                .containsExactly("x:a");
        assertThat(values("SELECT ?v { GRAPH ?v {} }")).containsExactlyInAnyOrder("x:one", "x:two");
    }

    @Test
    void fromChoosesAmongTheGraphs() {
        assertThat(values("SELECT ?v FROM <x:one> { ?s <x:p> ?v }")).containsExactly("x:b");
        assertThat(values("SELECT ?v FROM <x:one> { <x:a> <x:p>+ ?v }")).containsExactly("x:b");
        assertThat(values("SELECT DISTINCT ?v FROM NAMED <x:two> { GRAPH ?v { ?s ?p ?o } }"))
                .containsExactly("x:two");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT ?v { GRAPH <urn:x-arq:DefaultGraph> { ?s ?p ?v } }",
                "SELECT ?v { GRAPH <urn:x-arq:DefaultGraph> { <x:a> <x:p>+ ?v } }",
                "SELECT ?v { BIND(IRI('urn:x-arq:DefaultGraph') AS ?g) GRAPH ?g { ?s ?p ?v } }",
                "SELECT ?v FROM <urn:x-arq:DefaultGraph> { ?s ?p ?v }"
            })
    void bookkeepingIsHidden(String sparql) {
        assertThat(values(sparql)).doesNotContain("bookkeeping");
    }

    @Test
    void describeShowsTheDocumentsOnly() {
        Model model = Queries.run(dataset, "DESCRIBE <x:a>", QueryExecution::execDescribe);
        assertThat(model.size()).isEqualTo(2);
        Model found = Queries.run(dataset, "DESCRIBE ?s { ?s <x:p>+ <x:c> }", QueryExecution::execDescribe);
        assertThat(found.size()).isEqualTo(3);
    }

    @Test
    void errorsSayWhatIsWrong() {
        assertThatThrownBy(() -> Queries.parse("INSERT DATA { pm:a pm:b 1 }")).hasMessageContaining("read-only");
        assertThatThrownBy(() -> Queries.parse("SELECT *\n{ ?s ?p }")).hasMessageContaining("line 2");
        assertThatThrownBy(() -> Queries.parse("ASK { ?s nope:p ?o }")).hasMessageContaining("nope:p");
        assertThatThrownBy(() -> Queries.parse(" ")).hasMessageContaining("empty");
        assertThatThrownBy(() -> Queries.parse("ASK " + "{".repeat(100_000))).hasMessageContaining("too deep");
    }

    @Test
    void nothingIsFetched() throws IOException {
        try (Tripwire mock = new Tripwire()) {
            String url = "<" + mock.url() + ">";
            String service = "SELECT ?v { SERVICE " + url + " { ?v ?p ?o } }";
            assertThatThrownBy(() -> values(service)).hasMessageContaining("SERVICE");
            assertThatThrownBy(() -> values("SELECT ?v {} ORDER BY (EXISTS { SERVICE SILENT " + url + " {} })"))
                    .hasMessageContaining("SERVICE");
            assertThatThrownBy(() -> Queries.run(
                            dataset, QueryFactory.create(service), new AtomicBoolean(), QueriesTest::column))
                    .hasMessageContaining("SERVICE");
            assertThat(values("SELECT ?v FROM " + url + " FROM NAMED " + url + " { ?v ?p ?o }"))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT (<F>() AS ?v) {}",
                "SELECT (MAX(<F>()) AS ?v) {}",
                "SELECT ?v {} ORDER BY <F>()",
                "SELECT ?v { FILTER NOT EXISTS { FILTER(!<F>()) } }",
                "SELECT ?v { ?v <F> ?o }"
            })
    void aNamedClassIsRefused(String sparql) {
        assertThatThrownBy(() -> values(sparql.replace("<F>", "<" + PROBE + ">")))
                .isInstanceOf(BadQuery.class)
                .hasMessageContaining(PROBE);
        assertThat(LOADED).isFalse();
    }

    @Test
    void aComputedClassIsNotLoaded() {
        String iri = "IRI(CONCAT('ja', '" + PROBE.substring(2) + "'))";
        assertThat(values("SELECT (CALL(" + iri + ") AS ?v) {}")).containsExactly("null");
        assertThat(values("SELECT (<http://www.w3.org/2005/xpath-functions#apply>(" + iri + ") AS ?v) {}"))
                .containsExactly("null");
        assertThat(values("SELECT ?v { <x:a> <" + PROBE + ">+ ?v }")).isEmpty();
        assertThat(LOADED).isFalse();
    }

    @Test
    void scriptsAreRefusedAndOrdinaryExtensionsWork() {
        assertThatThrownBy(() -> values("SELECT (<http://jena.apache.org/ARQ/jsFunction#f>() AS ?v) {}"))
                .isInstanceOf(BadQuery.class);
        assertThat(values("SELECT (STR(xsd:integer('7') + 1) AS ?v) {}")).containsExactly("8");
        assertThat(values("SELECT (<http://jena.apache.org/ARQ/function#localname>(pm:size) AS ?v) {}"))
                .containsExactly("size");
        assertThat(values("SELECT ?v { ?v <http://jena.apache.org/ARQ/property#strSplit> ('a b' ' ') }"))
                .containsExactly("a", "b");
    }

    @Test
    void aPathStopsWhenToldTo() {
        AtomicInteger seen = new AtomicInteger();
        assertThatThrownBy(() -> Queries.run(dataset, "SELECT * { ?s <x:p>* ?o }", execution -> {
                    var rows = execution.execSelect();
                    execution.abort();
                    rows.forEachRemaining(row -> seen.incrementAndGet());
                    return seen;
                }))
                .isInstanceOf(QueryCancelledException.class);
        assertThat(seen).hasValue(0);
    }

    @Test
    void aVeryLongChainIsWalkedOrGetsAClearError() throws InterruptedException {
        Txn.executeWrite(dataset, () -> {
            for (int i = 0; i < 4000; i++) {
                dataset.add(
                        NodeFactory.createURI("x:chain"),
                        NodeFactory.createURI("x:n" + i),
                        NodeFactory.createURI("x:next"),
                        NodeFactory.createURI("x:n" + (i + 1)));
            }
        });
        // Loads the classes first: one that overflows the stack while it initialises stays broken.
        assertThat(values("SELECT ?v { <x:n3998> <x:next>+ ?v }")).hasSize(2);
        List<Throwable> thrown = new ArrayList<>();
        Runnable queries = () -> {
            assertThat(values("SELECT ?v { <x:n0> <x:next>+ ?v }")).hasSize(4000);
            assertThat(values("SELECT ?v { ?v <x:next>* <x:n4000> }")).hasSize(4001);
            values("SELECT ?v { <x:n0> (<x:next>+|<x:other>) ?v }");
        };
        Thread small = new Thread(null, queries, "small stack", 200_000);
        small.setUncaughtExceptionHandler((thread, e) -> thrown.add(e));
        small.start();
        small.join();
        assertThat(thrown).singleElement().satisfies(e -> assertThat(e).hasMessageContaining("too deep"));
        assertThat(values("SELECT ?v { ?v a premis:File }")).containsExactly("x:a");
    }
}
