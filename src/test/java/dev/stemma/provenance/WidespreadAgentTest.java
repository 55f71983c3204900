package dev.stemma.provenance;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.by;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Story;
import dev.stemma.export.Exporter;
import dev.stemma.query.Graphs;
import dev.stemma.query.Ids;
import dev.stemma.testing.Contract;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An agent that every package describes must not make one file's answer cost a read of them all. */
class WidespreadAgentTest extends Contract {
    private final List<Node> documentsRead = new ArrayList<>();

    @BeforeEach
    void describeOneAgentEverywhere() {
        Stream<String> packages = IntStream.range(0, 150)
                .mapToObj(i -> document(
                        file("f" + i),
                        event("e" + i, "ingestion", "2020", on("f" + i), by("tool")),
                        i == 77 ? agent("tool", "Rare", tag("agentNote", "Said once")) : agent("tool", "Tool")));
        String bare = document(file("bare"), event("e", "ingestion", "2020", on("bare"), by("tool")));
        archive.add(Stream.concat(packages, Stream.of(bare)).toArray(String[]::new));
    }

    /** Notes the documents that each question names, or whose path is wanted. */
    private Graphs watched() {
        Graphs graphs = archive.graphs();
        return (Graphs) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Graphs.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("fileOf")) {
                        documentsRead.add((Node) arguments[0]);
                    } else if (method.getName().equals("rows") && arguments[0] instanceof Query query) {
                        Pattern.compile("<([^>]*/document/[^>]*)>")
                                .matcher(query.toString())
                                .results()
                                .forEach(each -> documentsRead.add(Terms.iri(each.group(1))));
                    } else if (method.getName().equals("rows")
                            && arguments.length > 1
                            && ((Map<?, ?>) arguments[1]).get("document") instanceof List<?> named) {
                        named.forEach(each -> documentsRead.add((Node) each));
                    }
                    return method.invoke(graphs, arguments);
                });
    }

    private Story.Entity agentOf(String file) {
        return Provenance.of(watched(), file).events().get(0).agents().get(0).entity();
    }

    @Test
    void aStoryReadsItWhereTheEventIsAndAllOnlyIfItMust() {
        assertThat(agentOf("f3").name()).isEqualTo("Tool");
        assertThat(agentOf("f77").name()).isEqualTo("Rare");
        assertThat(Set.copyOf(documentsRead)).hasSize(2);
        Story.Entity disputed = agentOf("bare");
        assertThat(disputed.name()).isEqualTo("tool");
        assertThat(disputed.describedIn()).hasSize(150);
        assertThat(agentOf("f77").name()).isEqualTo("Rare");
    }

    @ParameterizedTest
    @ValueSource(strings = {"premis-3.0", "premis3-rdf"})
    void anExportHasAllThatIsSaidOfIt(String form) throws IOException {
        StringWriter out = new StringWriter();
        Graphs graphs = watched();
        Exporter.write(graphs, form, List.of(Ids.resolve(graphs, "f3")), out);
        assertThat(out.toString()).contains("Tool", "Rare", "Said once");
        assertThat(Set.copyOf(documentsRead)).hasSizeBetween(1, 3);
    }
}
