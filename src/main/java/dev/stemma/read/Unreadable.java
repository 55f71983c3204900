package dev.stemma.read;

import dev.stemma.api.Severity;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** Ends the reading of one document. It is an {@link IOException} so that it passes through the XML parser. */
public final class Unreadable extends IOException {
    private final Note note;

    /** The key is that of a message under {@code unreadable.}, and the detail is shown as the value found. */
    public Unreadable(int line, String key, @Nullable String detail, Object... arguments) {
        super(key);
        note = new Note(Problem.of("unreadable", Severity.VIOLATION, "unreadable." + key, arguments), line, detail);
    }

    public static Unreadable of(IOException e, int line) {
        if (e instanceof Unreadable known) {
            return known.note.line() == 0 && line > 0 ? new Unreadable(known.note, line, known.note.sheet()) : known;
        }
        if (e instanceof AccessDeniedException || e instanceof NoSuchFileException) {
            return new Unreadable(line, e instanceof AccessDeniedException ? "denied" : "gone", null);
        }
        return new Unreadable(line, "io", e.getMessage());
    }

    private Unreadable(Note cause, int line, @Nullable String sheet) {
        super(cause.problem().rule());
        note = new Note(cause.problem(), line, cause.value(), sheet);
    }

    public Unreadable inSheet(@Nullable String sheet) {
        return new Unreadable(note, note.line(), sheet);
    }

    public Note note() {
        return note;
    }
}
