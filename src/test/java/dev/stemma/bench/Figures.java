package dev.stemma.bench;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Properties;

/** What has been measured, in this call or an earlier one. Each figure is printed and saved as it comes. */
final class Figures {
    private final Path file;
    private final Properties figures = new Properties();

    Figures(Path file) throws IOException {
        this.file = file;
        if (Files.exists(file)) {
            try (Reader in = Files.newBufferedReader(file)) {
                figures.load(in);
            }
        }
    }

    void put(String name, int size, String value) throws IOException {
        System.out.println(name + " at " + size + ": " + value);
        figures.setProperty(name + " at " + size, value);
        save();
    }

    void put(String name, int size, double value, String unit) throws IOException {
        put(name, size, format(value) + " " + unit);
    }

    void put(String name, int size, Timed run) throws IOException {
        put(name, size, describe(run));
    }

    /** So that a step that breaks off leaves no older figure in the table. */
    void forget(String start, int size) throws IOException {
        figures.stringPropertyNames().stream()
                .filter(name -> name.startsWith(start) && name.endsWith(" at " + size))
                .forEach(figures::remove);
        save();
    }

    /** Empty if it was not measured. */
    String text(String name, int size) {
        return figures.getProperty(name + " at " + size, "");
    }

    /** NaN if it was not measured or failed. For a contender that was stopped, the time until then. */
    double number(String name, int size) {
        String first = text(name, size).replaceFirst("^more than ", "").split(" ", -1)[0];
        return first.matches("[0-9.]+") ? Double.parseDouble(first) : Double.NaN;
    }

    boolean wasStopped(String name, int size) {
        return text(name, size).startsWith("more than ");
    }

    static String describe(Timed run) {
        return (run.stopped() ? "more than " : "") + format(run.wall()) + " s (CPU " + format(run.cpu()) + " s)";
    }

    static String format(double value) {
        return String.format(Locale.ROOT, value < 0.1 ? "%.3f" : value < 10 ? "%.2f" : "%.1f", value);
    }

    private void save() throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            figures.store(out, null);
        }
    }
}
