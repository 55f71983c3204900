package dev.stemma.store;

import dev.stemma.api.ScopePer;
import dev.stemma.graph.Scoping;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The options of an import that shape a document's graph. The components are keys of the catalogue. */
record Settings(
        @Nullable String profile,
        @Nullable String scope,
        @Nullable ScopePer scopePer,
        List<Shapes> shapes) {

    record Shapes(String name, String sha256) {}

    static final Settings NONE = new Settings(null, null, null, List.of());

    Scoping scoping() {
        return new Scoping(scope, scopePer);
    }

    /** As the command line gives them. */
    String flags() {
        List<String> flags = new ArrayList<>();
        if (profile != null) {
            flags.add("--profile " + profile);
        }
        if (scope != null) {
            flags.add("--scope " + scope);
        }
        if (scopePer != null) {
            flags.add("--scope-per " + scopePer.name().toLowerCase(Locale.ROOT));
        }
        shapes.forEach(file -> flags.add("--shapes " + file.name()));
        return String.join(" ", flags);
    }
}
