package dev.stemma.read.table;

import dev.stemma.api.Severity;
import dev.stemma.read.Note;
import dev.stemma.read.Problem;
import dev.stemma.text.Messages;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Why a part of a table may not say what its author meant, with the value that the finding quotes. */
record CellDoubt(Cause cause, @Nullable String found) {
    private static final Messages MESSAGES = new Messages("tables");

    enum Cause {
        ERROR("doubtful-cell", Severity.VIOLATION),
        /** A formula with no saved value at all. The file is refused. */
        UNSAVED("doubtful-cell", Severity.VIOLATION),
        /** A formula whose saved value is empty, or a writer's placeholder. */
        UNCALCULATED("doubtful-cell", Severity.VIOLATION),
        LONG_NUMBER("doubtful-cell", Severity.WARNING),
        /** The cell shows a month or a year but holds a later day in it. The month or year was read. */
        PERIOD("doubtful-cell", Severity.WARNING),
        /** The cell shows only part of the date that it holds. The whole date was read. */
        PARTLY_SHOWN("doubtful-cell", Severity.WARNING),
        /** The format shows a month in one language and a day in another. The month was read. */
        MONTH_OR_DAY("doubtful-cell", Severity.WARNING),
        /** The same, where the day was read. */
        DAY_OR_MONTH("doubtful-cell", Severity.WARNING),
        MERGED("doubtful-cell", Severity.WARNING),
        COVERED("doubtful-cell", Severity.WARNING),
        UNKNOWN_OBJECT("doubtful-cell", Severity.WARNING),
        UNKNOWN_PART("doubtful-cell", Severity.WARNING),
        UNKNOWN_COLUMN("doubtful-cell", Severity.WARNING),
        HIDDEN("hidden-cells", Severity.WARNING),
        RAGGED("ragged-row", Severity.WARNING),
        SHIFTED_LINK("ragged-row", Severity.WARNING),
        SHIFTED_SECRET("ragged-row", Severity.VIOLATION);

        @SuppressWarnings("ImmutableEnumChecker") // Problem is immutable, though Error Prone cannot tell.
        private final Problem problem;

        Cause(String rule, Severity severity) {
            String key = name().toLowerCase(Locale.ROOT).replace('_', '-');
            problem = new Problem(rule, severity, MESSAGES.phrase(key), null, null, null, null, null);
        }
    }

    /** True if the cell's text is no value at all. */
    boolean hasNoValue() {
        return cause == Cause.ERROR || cause == Cause.UNCALCULATED;
    }

    /** True if the month or year that was read includes every date that the cell could mean. */
    boolean isWidest() {
        return cause == Cause.PERIOD || cause == Cause.MONTH_OR_DAY;
    }

    Note note(int line, @Nullable String sheet) {
        return new Note(cause.problem, line, found, sheet);
    }
}
