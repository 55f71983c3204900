package dev.stemma.store;

import dev.stemma.text.Sha256;
import dev.stemma.vocab.JarEntries;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A digest of all in the jar that shapes a document's graph: code, vocabularies, shapes, rules, the wording of findings
 * and the parsers' versions. A graph with another digest is made anew.
 */
final class GraphVersion {
    /** What only reads a finished graph. All else of Stemma's counts, so something new cannot be forgotten. */
    private static final List<String> LEFT_OUT = List.of(
            "assets/",
            "audit/",
            "cli/",
            "client/",
            "describe/",
            "export/",
            "provenance/",
            "publish/",
            "query/",
            "render/",
            "reports/",
            "rights/",
            "search/",
            "service/",
            "web/",
            "data/fuseki-config/",
            "data/queries/reports/",
            "version.txt");

    private static final List<String> LIBRARIES = List.of(
            "org.apache.jena/jena-arq",
            "com.fasterxml.woodstox/woodstox-core",
            "com.apicatalog/titanium-json-ld",
            "org.apache.commons/commons-compress",
            "org.apache.commons/commons-csv");

    static final String CURRENT = of(JarEntries.checksums());

    private GraphVersion() {}

    /** Takes a checksum for each path under {@code dev/stemma/}, in order. */
    static String of(Map<String, Long> checksums) {
        return Sha256.brief(checksums.entrySet().stream()
                        .filter(entry -> covers(entry.getKey()))
                        .map(Object::toString)
                        .collect(Collectors.joining("\n"))
                + LIBRARIES.stream().map(JarEntries::version).toList());
    }

    static boolean covers(String path) {
        return LEFT_OUT.stream().noneMatch(path::startsWith);
    }
}
