package dev.stemma.query.engine;

import dev.stemma.sparql.Queries;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** An engine that holds one document with 25 numbered rows. */
abstract class WithMockEngine {
    static final String ROWS = "SELECT ?n { ?s <urn:x:n> ?n }";
    static final List<String> ALL =
            IntStream.range(10, 35).mapToObj(String::valueOf).toList();

    final DatasetGraph data = DatasetGraphFactory.create();
    final Map<String, String> variables = new HashMap<>();
    MockEngine mock;

    @BeforeEach
    void start() throws IOException {
        Node document = Terms.iri("https://archive.example/document/0");
        List<Triple> triples = new ArrayList<>(List.of(Triple.create(document, RDF.Nodes.type, St.term("Document"))));
        ALL.forEach(n -> triples.add(Triple.create(Terms.iri("urn:x:" + n), Terms.iri("urn:x:n"), Terms.text(n))));
        for (Triple triple : triples) {
            data.add(Quad.create(document, triple));
            data.getDefaultGraph().add(triple);
        }
        mock = new MockEngine(data);
    }

    @AfterEach
    void stop() {
        mock.close();
    }

    Engine engine() {
        return engine(mock.url(), Duration.ofMinutes(1));
    }

    Engine engine(String url, Duration timeout) {
        return new Engine(url, new Credentials(name -> Optional.ofNullable(variables.get(name))), timeout);
    }

    static List<String> numbers(Engine engine, String select) {
        List<String> found = new ArrayList<>();
        engine.graphs(new AtomicBoolean()).each(Queries.parse(select), row -> found.add(Terms.string(row.get("n"))));
        return found;
    }
}
