package dev.stemma.rights;

import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import dev.stemma.vocab.Wordings;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Something that a repository may want to do: a concept in any language, or failing that a wording. */
record Act(@Nullable Node concept, String key) {
    private static final Node ACTS = Terms.iri("http://id.loc.gov/vocabulary/preservation/actionsGranted");

    static Act of(String wording) {
        return new Act(Vocabulary.get().wordings().concept(ACTS, wording), Wordings.key(wording));
    }

    boolean is(Act other) {
        return concept == null ? other.concept == null && resembles(other) : concept.equals(other.concept);
    }

    /** True also where only a sign such as a question mark sets them apart. */
    boolean resembles(Act other) {
        return !key.isEmpty() && key.equals(other.key);
    }
}
