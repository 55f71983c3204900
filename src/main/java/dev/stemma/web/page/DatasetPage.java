package dev.stemma.web.page;

import dev.stemma.vocab.Facts;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.TurtleFile;
import java.util.Comparator;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.VOID;

/** The VoID description, for a reader. */
public record DatasetPage(Visit visit, List<Count> counts, List<String> vocabularies, boolean hasDump)
        implements VocabularyPages.Worded {
    public record Count(Named type, long entities) {}

    public static DatasetPage of(Visit visit, List<Triple> description) {
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        description.forEach(graph::add);
        List<Count> counts = Facts.having(graph, VOID._class.asNode(), Node.ANY).stream()
                .map(part -> new Count(
                        Named.of(part.all(VOID._class.asNode()).get(0)),
                        Long.parseLong(
                                Terms.string(part.all(VOID.entities.asNode()).get(0)))))
                .sorted(Comparator.comparingLong(Count::entities).reversed())
                .toList();
        return new DatasetPage(
                visit,
                counts,
                new Facts(graph, Node.ANY)
                        .all(VOID.vocabulary.asNode()).stream()
                                .map(Node::getURI)
                                .toList(),
                graph.contains(Node.ANY, VOID.dataDump.asNode(), Node.ANY));
    }

    /** The route of one of Stemma's vocabularies, or nothing for another. */
    public String routeOf(String vocabulary) {
        return vocabulary.startsWith(TurtleFile.NAMESPACE)
                ? "ontology/" + vocabulary.substring(TurtleFile.NAMESPACE.length())
                : "";
    }

    @Override
    public String template() {
        return "dataset";
    }
}
