package dev.stemma.testing;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The contract suite: each test of a subclass runs on the embedded store, and again on a real Virtuoso that holds the
 * same quads. Ask through {@link Archive#graphs()}.
 */
@ParameterizedClass(name = "{0}")
@EnumSource(Backing.class)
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
