package dev.stemma.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagramCommandTest {
    private static Cli cli;

    @BeforeAll
    static void importExamples(@TempDir Path folder) {
        cli = Cli.withExamples(folder);
    }

    @Test
    void theDiagramInTheDocsIsWhatTheCommandGives() throws IOException {
        assertThat(cli.run("provenance", "book-pdfa.pdf", "--format", "svg").out())
                .as("stemma provenance book-pdfa.pdf --format svg --lang en > docs/provenance.svg")
                .isEqualTo(Files.readString(Path.of("docs/provenance.svg")));
    }

    @Test
    void anEventAndAnAgentShowWhatTheyTouched() {
        assertThat(cli.run("provenance", "book-binding", "--format", "dot").out())
                .contains("page-1.jp2", "page-3.jp2", "book.pdf", "img2pdf")
                .doesNotContain("page-1.tif");
        assertThat(cli.run("provenance", "openjpeg-2.3.0", "--format", "svg").out())
                .contains("page-1.tif", "page-2.jp2", "book-pdfa.pdf")
                .doesNotContain("page-3.tif");
    }
}
