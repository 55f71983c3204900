package dev.stemma.sparql;

import dev.stemma.vocab.DataFiles;
import java.util.List;
import org.apache.jena.shared.PrefixMapping;

/** The prefixes of {@code ontology/prefixes.ttl}. */
public final class Prefixes {
    private static final PrefixMapping ALL = DataFiles.turtle(List.of("ontology/prefixes.ttl"))
            .getPrefixMapping()
            .lock();

    private Prefixes() {}

    /** Shared, and so locked against change. */
    public static PrefixMapping all() {
        return ALL;
    }
}
