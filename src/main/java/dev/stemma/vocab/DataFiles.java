package dev.stemma.vocab;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sys.JenaSystem;

/** The folders {@code ontology}, {@code shapes}, {@code queries} and {@code fuseki-config}, as packed in the jar. */
public final class DataFiles {
    private static final String ROOT = "dev/stemma/data/";
    private static final List<String> PATHS = paths();

    static {
        JenaSystem.init();
    }

    private DataFiles() {}

    /** The text of a file such as {@code ontology/core.ttl}. */
    public static String text(String path) {
        try (InputStream in = Objects.requireNonNull(DataFiles.class.getResourceAsStream("/" + ROOT + path), path)) {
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

    private static List<String> paths() {
        try {
            Path code = Path.of(DataFiles.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(code)) {
                try (Stream<Path> files = Files.walk(code.resolve(ROOT))) {
                    return within(
                            files.map(file -> code.relativize(file).toString().replace('\\', '/')));
                }
            }
            try (ZipFile jar = new ZipFile(code.toFile())) {
                return within(jar.stream().map(ZipEntry::getName));
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("Cannot list Stemma's own jar", e);
        }
    }

    private static List<String> within(Stream<String> names) {
        return names.filter(name -> name.startsWith(ROOT) && !name.endsWith("/"))
                .map(name -> name.substring(ROOT.length()))
                .sorted()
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
