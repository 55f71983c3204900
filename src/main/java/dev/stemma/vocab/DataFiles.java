package dev.stemma.vocab;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sys.JenaSystem;

/** The folders {@code ontology}, {@code shapes}, {@code queries} and {@code fuseki-config}, as packed in the jar. */
public final class DataFiles {
    private static final String FOLDER = "data/";
    private static final List<String> PATHS = JarEntries.checksums().keySet().stream()
            .filter(path -> path.startsWith(FOLDER))
            .map(path -> path.substring(FOLDER.length()))
            .toList();

    static {
        JenaSystem.init();
    }

    private DataFiles() {}

    /** The text of a file such as {@code ontology/core.ttl}. */
    public static String text(String path) {
        try (InputStream in =
                Objects.requireNonNull(DataFiles.class.getResourceAsStream("/dev/stemma/" + FOLDER + path), path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The sorted paths of the files directly in a folder whose names end as given. */
    public static List<String> list(String folder, String ending) {
        return PATHS.stream()
                .filter(path -> path.startsWith(folder + "/")
                        && path.indexOf('/', folder.length() + 1) < 0
                        && path.endsWith(ending))
                .toList();
    }

    /** The Turtle files, merged. */
    public static Graph turtle(List<String> paths) {
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        paths.forEach(path ->
                RDFParser.fromString(text(path), Lang.TURTLE).checking(false).parse(graph));
        return graph;
    }
}
