package dev.stemma.rights;

import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import dev.stemma.vocab.Wordings;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Something that a repository may want to do. It is compared by its concept, or by its text if that is not recognised.
 */
record Act(@Nullable Node concept, String key) {
    private static final Node ACTS = Terms.iri("http://id.loc.gov/vocabulary/preservation/actionsGranted");

    static Act of(String wording) {
        return new Act(Vocabulary.get().wordings().concept(ACTS, wording), Wordings.key(wording));
    }

    boolean is(Act other) {
        return concept == null ? other.concept == null && resembles(other) : concept.equals(other.concept);
    }

    /** True if the texts are the same apart from case and punctuation, such as a question mark. */
    boolean resembles(Act other) {
        return !key.isEmpty() && key.equals(other.key);
    }
}
