package dev.stemma.cli;

import dev.stemma.api.Language;
import dev.stemma.api.Progress;
import dev.stemma.files.LocalFiles;
import dev.stemma.render.Words;
import dev.stemma.text.Messages;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;

/** One line on a terminal that rewrites itself. Quick work never shows it. */
final class ProgressLine implements Progress {
    private static final long INTERVAL = Duration.ofMillis(200).toNanos();
    private static final int BAR = 20;
    // The classic console of Windows prints escape sequences as they are.
    private static final String ERASE = LocalFiles.WINDOWS ? "\r" + " ".repeat(70) + "\r" : "\r\033[K";

    private final boolean shown;
    private final PrintWriter terminal;
    private final Messages messages;
    private final Language language;
    private final LongSupplier nanoTime;
    private long lastDrawn;
    private boolean visible;

    ProgressLine(boolean shown, PrintWriter terminal, Messages messages, Language language, LongSupplier nanoTime) {
        this.shown = shown;
        this.terminal = terminal;
        this.messages = messages;
        this.language = language;
        this.nanoTime = nanoTime;
        this.lastDrawn = nanoTime.getAsLong();
    }

    @Override
    public void update(Stage stage, long done, long total) {
        if (shown) {
            draw(stage, done, total);
        }
    }

    synchronized void clear() {
        if (visible) {
            terminal.print(ERASE);
            terminal.flush();
            visible = false;
        }
    }

    private synchronized void draw(Stage stage, long done, long total) {
        long now = nanoTime.getAsLong();
        if (now - lastDrawn < INTERVAL) {
            return;
        }
        lastDrawn = now;
        visible = true;
        String name = messages.text(language, "stage." + stage.name().toLowerCase(Locale.ROOT));
        terminal.print(ERASE + name + " " + (total > 0 ? bar(done, total) : Words.number(done)));
        terminal.flush();
    }

    private static String bar(long done, long total) {
        int percent = (int) Math.min(100, done * 100 / total);
        int filled = percent * BAR / 100;
        return "[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] " + percent + "%";
    }
}
