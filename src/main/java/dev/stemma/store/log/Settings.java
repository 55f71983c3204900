package dev.stemma.store.log;

import dev.stemma.api.ScopePer;
import dev.stemma.graph.Scoping;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The options of an import that shape a document's graph. The components are keys of the catalogue. */
public record Settings(
        @Nullable String profile,
        @Nullable String scope,
        @Nullable ScopePer scopePer,
        List<Shapes> shapes) {

    public record Shapes(String name, String sha256) {}

    public static final Settings NONE = new Settings(null, null, null, List.of());

    public Scoping scoping() {
        return new Scoping(scope, scopePer);
    }

    /** As the command line gives them. */
    public String flags() {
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
