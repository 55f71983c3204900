package dev.stemma.api;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How files are read, checked and imported. Immutable: each {@code with} method returns a copy. */
public final class Options {
    private @Nullable String profile;
    private List<Path> shapes = List.of();
    private ShaclEngine shacl = ShaclEngine.STEMMA;
    private @Nullable String scope;
    private @Nullable ScopePer scopePer;
    private boolean strict;
    private boolean replace;
    private Language language = Language.EN;
    private Progress progress = Progress.NONE;

    private Options() {}

    public static Options defaults() {
        return new Options();
    }

    /** Checks against this profile, in place of the one detected for each entity. */
    public Options withProfile(@Nullable String name) {
        return with(copy -> copy.profile = name);
    }

    /** Adds house profiles: files of SHACL in Turtle. */
    public Options withShapes(List<Path> files) {
        return with(copy -> copy.shapes = List.copyOf(files));
    }

    /** Chooses the engine that runs the shapes in a validation. An import always uses Stemma's own. */
    public Options withShacl(ShaclEngine engine) {
        return with(copy -> copy.shacl = engine);
    }

    /** Keeps local identifiers apart from those of imports with another scope, or none. */
    public Options withScope(@Nullable String name) {
        return with(copy -> copy.scope = name);
    }

    public Options withScopePer(@Nullable ScopePer unit) {
        return with(copy -> copy.scopePer = unit);
    }

    /** Imports only documents that have no violation. */
    public Options withStrict(boolean on) {
        return with(copy -> copy.strict = on);
    }

    /** Withdraws earlier imports of the same paths. */
    public Options withReplace(boolean on) {
        return with(copy -> copy.replace = on);
    }

    public Options withLanguage(Language ofFindings) {
        return with(copy -> copy.language = ofFindings);
    }

    public Options withProgress(Progress listener) {
        return with(copy -> copy.progress = listener);
    }

    public @Nullable String profile() {
        return profile;
    }

    public List<Path> shapes() {
        return shapes;
    }

    public ShaclEngine shacl() {
        return shacl;
    }

    public @Nullable String scope() {
        return scope;
    }

    public @Nullable ScopePer scopePer() {
        return scopePer;
    }

    public boolean strict() {
        return strict;
    }

    public boolean replace() {
        return replace;
    }

    public Language language() {
        return language;
    }

    public Progress progress() {
        return progress;
    }

    private Options with(Consumer<Options> change) {
        Options copy = new Options();
        copy.profile = profile;
        copy.shapes = shapes;
        copy.shacl = shacl;
        copy.scope = scope;
        copy.scopePer = scopePer;
        copy.strict = strict;
        copy.replace = replace;
        copy.language = language;
        copy.progress = progress;
        change.accept(copy);
        return copy;
    }
}
