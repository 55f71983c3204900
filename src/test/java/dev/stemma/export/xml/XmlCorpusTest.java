package dev.stemma.export.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Options;
import dev.stemma.graph.Iris;
import dev.stemma.query.Graphs;
import dev.stemma.testing.Needs;
import dev.stemma.testing.WithArchive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

/** Other people's files, each exported on its own from one store. */
@Tag("large")
class XmlCorpusTest extends WithArchive {
    @Test
    void everyValidFileComesBackValidWithEveryValue() throws IOException {
        Path corpus = Needs.shared("corpus");
        Map<Path, List<String>> files = new TreeMap<>();
        for (String line : Files.readAllLines(corpus.resolve("counts.tsv"))) {
            List<String> cells = List.of(line.split("\t", -1));
            if (cells.get(cells.size() - 1).equals("yes") && cells.get(1).matches("[23].*")) {
                files.put(corpus.resolve(cells.get(0)), List.of(cells.get(1).split(" ", -1)));
            }
        }
        assertThat(files).hasSizeGreaterThan(30);
        archive.add(Options.defaults(), files.keySet().toArray(Path[]::new));
        SoftAssertions.assertSoftly(softly -> files.forEach((file, versions) -> {
            Set<String> wanted = XmlChecks.values(
                    XmlChecks.parse(new InputSource(file.toUri().toString())));
            Graphs graphs = documentOf(file);
            Set<String> profiles = versions.stream()
                    .map(version -> version.matches("2.0|3.0") ? "premis-" + version : "premis-2.2")
                    .collect(Collectors.toSet());
            for (String profile : profiles) {
                XmlResult result = XmlResult.of(graphs, profile);
                wanted.removeAll(XmlChecks.values(result.xml()));
                // Where versions are mixed, the older one cannot hold all of the newer.
                if (profile.equals(Collections.max(profiles))) {
                    softly.assertThat(errors(result))
                            .as("%s as %s", file, profile)
                            .isEmpty();
                }
            }
            softly.assertThat(wanted.stream().limit(2).map(value -> value.substring(0, Math.min(300, value.length()))))
                    .as("lost from %s", file)
                    .isEmpty();
        }));
    }

    /** No PREMIS root can hold several entities and no object, so then each is judged on its own. */
    private static List<String> errors(XmlResult result) {
        if (!result.told().contains("GAP object")) {
            return XmlChecks.errors(result.xml());
        }
        String root = result.xml().lines().skip(1).findFirst().orElseThrow().substring("<premis:premis".length());
        return Pattern.compile("(?s)\\n  (<premis:\\w+)>(.*?\\n  </premis:\\w+>)")
                .matcher(result.xml())
                .results()
                .flatMap(each -> XmlChecks.errors(each.group(1) + root + each.group(2)).stream())
                .toList();
    }

    /** The files reuse each other's identifiers, so each is seen as if it were alone in the store. */
    private Graphs documentOf(Path file) {
        Node name;
        try {
            name = new Iris(Iris.DEFAULT_BASE)
                    .document(HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file))));
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        var stored = archive.store().dataset();
        stored.executeRead(() ->
                stored.find(name, Node.ANY, Node.ANY, Node.ANY).forEachRemaining(quad -> graph.add(quad.asTriple())));
        DatasetGraph alone = DatasetGraphFactory.create(graph);
        alone.addGraph(name, graph);
        return new Graphs() {
            @Override
            public <T> T ask(Query query, Function<QueryExecution, T> reader) {
                try (QueryExecution execution = QueryExecution.create(query, DatasetFactory.wrap(alone))) {
                    return reader.apply(execution);
                }
            }

            @Override
            public <T> T consistently(Supplier<T> work) {
                return work.get();
            }

            @Override
            public String fileOf(Node document) {
                return file.toString();
            }

            @Override
            public String base() {
                return Iris.DEFAULT_BASE;
            }
        };
    }
}
