package dev.stemma.audit;

import dev.stemma.capture.Happening;
import java.util.Locale;

/** What a check found. */
public enum Status {
    PASSED(Happening.SUCCESS),
    CHANGED(Happening.FAIL),
    MISSING(Happening.FAIL),
    UNREADABLE(Happening.FAIL),
    /** It has no digest that can be computed. */
    UNVERIFIED(Happening.WARNING);

    final String outcome;

    Status(String outcome) {
        this.outcome = outcome;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
