package dev.stemma.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.Stemma;
import dev.stemma.api.Finding;
import dev.stemma.api.Options;
import dev.stemma.api.ShaclEngine;
import dev.stemma.api.Store;
import dev.stemma.api.Validation;
import dev.stemma.testing.Needs;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both engines give the same findings, in every field and in the same order. */
class ShaclEnginesTest {
    @ParameterizedTest
    @ValueSource(strings = {"examples", "examples-faulty", "src/test/resources/rules"})
    void agreeOnFiles(String folder) {
        assertSame(options -> Stemma.validate(List.of(Path.of(folder)), options));
    }

    @Test
    void agreeOnTheCorpus() {
        Path corpus = Needs.shared("corpus");
        assertSame(options -> Stemma.validate(List.of(corpus), options));
    }

    @Test
    void agreeOnAStore(@TempDir Path folder) {
        try (Store store = Stemma.openOrCreate(folder, null)) {
            store.importFiles(List.of(Path.of("examples-faulty")), Options.defaults());
        }
        assertSame(options -> Stemma.validateStore(folder, options));
    }

    private static void assertSame(Function<Options, Validation> validate) {
        List<Finding> own = validate.apply(Options.defaults()).findings();
        List<Finding> jena =
                validate.apply(Options.defaults().withShacl(ShaclEngine.JENA)).findings();

        assertThat(own).as("findings that come from a shape").anyMatch(finding -> finding.shape() != null);
        assertThat(jena).isEqualTo(own);
    }
}
