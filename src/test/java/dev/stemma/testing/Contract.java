package dev.stemma.testing;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The contract suite: each test of a subclass runs on the embedded store, and in Maven's profile {@code full} again on
 * a real Virtuoso that holds the same quads. Ask through {@link Archive#graphs()}.
 */
@ParameterizedClass(name = "{0}")
@MethodSource("dev.stemma.testing.Backing#chosen")
public abstract class Contract extends WithArchive {
    @Parameter
    protected Backing backing;

    /** For a generated case, whose every step is a request to an engine. */
    protected int size(int embedded, int outside) {
        return backing == Backing.EMBEDDED ? embedded : outside;
    }

    @BeforeEach
    void chooseBacking() {
        if (backing == Backing.VIRTUOSO) {
            Needs.program("virtuoso-t");
        }
        archive.answerFrom(backing);
    }
}
