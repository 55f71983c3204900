package dev.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Language;
import dev.stemma.api.Progress.Stage;
import dev.stemma.text.Messages;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "csv", "html", "turtle"})
    void aClosedPipeKeepsTheVerdictAndAFullDiskIsTrouble(String format) {
        String[] call = {"validate", "--format", format, "examples-faulty"};
        assertThat(Main.run(failing(true), call)).isEqualTo(1);
        assertThat(err.toString(UTF_8)).isEmpty();
        assertThat(Main.run(failing(false), call)).isEqualTo(2);
        assertThat(err.toString(UTF_8))
                .isEqualTo("stemma: The output could not be written, and is incomplete: refused\n");
    }

    @Test
    void runningOutOfMemoryIsExplainedHoweverItIsWrapped() {
        Failures.report(
                new IllegalStateException(new OutOfMemoryError()), new Console(failing(false), EarlyOptions.of()));
        assertThat(err.toString(UTF_8)).contains("STEMMA_JAVA_OPTS=-Xmx").hasLineCount(1);
    }

    @Test
    void progressWaitsThenRewritesOneLineAndErasesIt() {
        StringWriter terminal = new StringWriter();
        AtomicLong clock = new AtomicLong();
        ProgressLine line =
                new ProgressLine(true, new PrintWriter(terminal), new Messages("cli"), Language.EN, clock::get);
        line.update(Stage.LISTING, 1, 0);
        clock.addAndGet(Duration.ofSeconds(1).toNanos());
        line.update(Stage.IMPORTING, 50, 200);
        line.update(Stage.IMPORTING, 51, 200);
        line.clear();
        line.clear();
        assertThat(terminal).hasToString("\r\033[KImporting [#####...............] 25%\r\033[K");
    }

    @Test
    void suggestedCommandsQuoteWhatAShellWouldActOn() {
        assertThat(Shell.quote("档案/a-1")).isEqualTo("档案/a-1");
        assertThat(Shell.quote("it's $HOME")).isEqualTo("'it'\\''s $HOME'");
    }

    private Environment failing(boolean pipe) {
        OutputStream out = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("refused");
            }
        };
        return new Environment(InputStream.nullInputStream(), out, err, Map.of("LANG", "C"), pipe, false);
    }
}
