package dev.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stemma.api.Language;
import dev.stemma.api.StemmaException;
import dev.stemma.render.Terminal;
import dev.stemma.text.Messages;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Objects;
import org.apache.commons.io.function.IOConsumer;

/** A command's way to its user: results on standard output, messages on standard error, both in UTF-8. */
final class Console {
    interface Printing {
        void to(Writer out) throws IOException;
    }

    private static final Messages MESSAGES = new Messages("cli");

    private final Environment environment;
    private final Language language;
    private final boolean debug;
    private final PrintWriter err;
    private final ProgressLine progress;

    Console(Environment environment, EarlyOptions options) {
        this.environment = environment;
        this.language = Objects.requireNonNullElseGet(options.language(), environment::language);
        this.debug = options.debug();
        this.err = new PrintWriter(environment.err(), false, UTF_8);
        boolean shown = environment.errIsTerminal()
                && !environment.variable("TERM").orElse("").equals("dumb");
        this.progress = new ProgressLine(shown, err, MESSAGES, language, System::nanoTime);
    }

    Environment environment() {
        return environment;
    }

    Language language() {
        return language;
    }

    boolean debug() {
        return debug;
    }

    ProgressLine progress() {
        return progress;
    }

    String text(String key, Object... arguments) {
        return MESSAGES.text(language, key, arguments);
    }

    /** Writes a result. If its reader has left, as {@code head} does, it stops early and says nothing. */
    void print(Printing result) {
        printBytes(bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
            result.to(out);
            out.flush();
        });
    }

    void printBytes(IOConsumer<OutputStream> result) {
        progress.clear();
        WatchedOutput watched = new WatchedOutput(environment.out());
        try {
            result.accept(watched);
            watched.flush();
        } catch (IOException e) {
            if (watched.failure() == null) {
                throw new StemmaException(e.toString(), e);
            }
        } catch (RuntimeException e) {
            // Libraries wrap a failed write in exceptions of their own.
            if (watched.failure() == null) {
                throw e;
            }
        }
        IOException failure = watched.failure();
        if (failure != null && !environment.readerLeft(failure)) {
            throw new StemmaException(text("cannot-write", String.valueOf(failure.getMessage())), failure);
        }
    }

    void printLine(String line) {
        print(out -> out.write(Terminal.harmless(line) + "\n"));
    }

    void say(String message) {
        progress.clear();
        err.print(Terminal.harmlessLines(message).replace("\r\n", "\n").replace("\r", "\\r") + "\n");
        err.flush();
    }
}
