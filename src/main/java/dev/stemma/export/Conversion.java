package dev.stemma.export;

import dev.stemma.answer.Graphs;
import java.util.List;

/** Turns records into those of another version or standard. */
interface Conversion {
    static Conversion to(String profileName, Graphs graphs, Losses losses) {
        return List::of;
    }

    List<Exported> apply(Exported entity);
}
