package dev.stemma.web.page;

import dev.stemma.text.IriSegment;
import java.util.Optional;
import java.util.regex.Pattern;

/** Converts between IRIs and the server's paths. An IRI outside the base URL is escaped under {@code resource/}. */
public final class Addresses {
    private static final String FOREIGN = "resource/";
    private static final Pattern PATH = Pattern.compile("[a-z]+/[\\w.:@~,/-]+");

    private Addresses() {}

    /** Paths are given without the base and its slash. */
    public static boolean isPath(String path) {
        return PATH.matcher(path).matches();
    }

    public static String of(String base, String iri) {
        String rest = iri.startsWith(base) ? iri.substring(base.length()) : "";
        return isPath(rest) && !rest.startsWith(FOREIGN) ? rest : FOREIGN + IriSegment.escape(iri);
    }

    public static Optional<String> iri(String base, String path) {
        return path.startsWith(FOREIGN)
                ? IriSegment.unescape(path.substring(FOREIGN.length()))
                        .filter(iri -> iri.matches("[^\\x00-\\x20<>\"{}|^`\\\\]+"))
                : Optional.of(base + path);
    }
}
