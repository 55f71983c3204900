package dev.stemma.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A shipped report: what it shows, and what it takes. */
public record ReportInfo(String name, String group, Phrase title, Phrase description, List<Input> parameters) {
    /**
     * A parameter.
     *
     * @param type {@code string}, {@code integer}, {@code date}, {@code duration}, {@code id}, or words joined by bars
     * @param fallback absent if a value must be given
     */
    public record Input(String name, String type, @Nullable String fallback, Phrase description) {}
}
