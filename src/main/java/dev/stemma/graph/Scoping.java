package dev.stemma.graph;

import dev.stemma.api.Options;
import dev.stemma.api.RefusedException;
import dev.stemma.api.ScopePer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options that decide which documents share their local identifiers. */
public record Scoping(@Nullable String name, @Nullable ScopePer per) {
    private static final int DIGITS = 16;

    public static Scoping of(Options options) {
        String name = options.scope();
        if (name != null && name.isBlank()) {
            throw new RefusedException("A scope needs a name");
        }
        return new Scoping(name, options.scopePer());
    }

    /** A file named on its own is a package of its own: its name, often just METS.xml, would not keep it apart. */
    public @Nullable String unit(@Nullable String pack, String sha256) {
        if (per == null) {
            return null;
        }
        return per == ScopePer.PACKAGE && pack != null ? pack : sha256.substring(0, DIGITS);
    }

    public Iris iris(String base, @Nullable String unit) {
        List<String> names = new ArrayList<>();
        if (name != null) {
            names.add(name);
        }
        if (unit != null) {
            names.add(unit);
        }
        return new Iris(base).scoped(names);
    }
}
