package dev.stemma.read;

import dev.stemma.api.Finding;
import dev.stemma.read.rdf.RdfSecrets;
import dev.stemma.read.rdf.RdfSyntax;
import dev.stemma.read.table.RowExcerpts;
import dev.stemma.read.xml.LineExcerpts;
import dev.stemma.text.Excerpt;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a document again, for the places of its findings. */
public final class Excerpts {
    private Excerpts() {}

    /** A finding is left out where its place cannot be read. */
    public static Map<Finding, Excerpt> of(Path file, @Nullable String profile, List<Finding> findings)
            throws IOException {
        List<Finding> placed =
                findings.stream().filter(finding -> finding.line() > 0).toList();
        Map<Finding, Excerpt> excerpts = new HashMap<>();
        if (!placed.isEmpty()) {
            try {
                Function<Finding, Excerpt> finder = finder(Source.of(file), profile, placed);
                placed.forEach(finding -> excerpts.put(finding, finder.apply(finding)));
            } catch (Unreadable e) {
                // The document already has a finding that says why it cannot be read.
            }
        }
        return excerpts;
    }

    private static Function<Finding, Excerpt> finder(Source source, @Nullable String profile, List<Finding> findings)
            throws IOException {
        RdfSyntax syntax = RdfSyntax.of(RdfSyntax.start(source));
        if (syntax != null && RdfSecrets.mayBeIn(source, syntax)) {
            return finding -> Excerpt.NONE;
        }
        if (syntax == null && !DocumentReader.isMarkup(source)) {
            return new RowExcerpts(source, profile, findings)::at;
        }
        try (StrictReader reader = StrictReader.open(source)) {
            return new LineExcerpts(reader, findings)::at;
        }
    }
}
