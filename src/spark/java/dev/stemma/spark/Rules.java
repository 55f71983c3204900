package dev.stemma.spark;

import dev.stemma.api.Language;
import dev.stemma.api.Options;
import dev.stemma.api.ScopePer;
import dev.stemma.check.Profiles;
import dev.stemma.graph.Admission;
import dev.stemma.graph.Iris;
import dev.stemma.graph.Scoping;
import dev.stemma.store.StoreFolder;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options that shape the graph and the findings, in a form that reaches the executors. */
record Rules(
        String base,
        @Nullable String profile,
        List<Shapes> shapes,
        @Nullable String scope,
        @Nullable ScopePer scopePer,
        Language language)
        implements Serializable {

    record Shapes(String name, String turtle) implements Serializable {}

    /** Fails on a wrong option, before any work is done. */
    static Rules of(String base, Options options) {
        List<Profiles.House> house =
                options.shapes().stream().map(Profiles.House::read).toList();
        Profiles.check(options.profile(), house);
        Scoping scoping = Scoping.of(options);
        return new Rules(
                StoreFolder.checked(base),
                options.profile(),
                house.stream()
                        .map(each -> new Shapes(each.name(), each.turtle()))
                        .toList(),
                scoping.name(),
                scoping.per(),
                options.language());
    }

    Iris iris() {
        return new Iris(base);
    }

    Admission admission() {
        return new Admission(base, new Scoping(scope, scopePer), profile);
    }

    Profiles profiles() {
        return new Profiles(
                profile,
                shapes.stream()
                        .map(each -> new Profiles.House(each.name(), each.turtle()))
                        .toList());
    }
}
