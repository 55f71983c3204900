package dev.stemma;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.testing.Java;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiExampleTest {
    private static String block(String page, String language) {
        int start = page.indexOf("```" + language + "\n") + language.length() + 4;
        return page.substring(start, page.indexOf("```", start));
    }

    @Test
    void theExampleInTheDocsCompilesAndPrintsWhatTheySay(@TempDir Path temporary) throws Exception {
        String page = Files.readString(Path.of("docs/api.md"));
        Path source = Files.writeString(temporary.resolve("Example.java"), block(page, "java"));
        Process run = new ProcessBuilder(Java.quick(source, "examples", temporary.resolve("store")))
                .redirectErrorStream(true)
                .start();
        String printed = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(printed).isEqualToNormalizingNewlines(block(page, "text"));
        assertThat(run.waitFor()).isZero();
    }
}
