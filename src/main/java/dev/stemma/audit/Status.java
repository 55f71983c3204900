package dev.stemma.audit;

import dev.stemma.describe.PremisEvent;
import java.util.Locale;

/** What a check found. */
public enum Status {
    PASSED(PremisEvent.SUCCESS),
    CHANGED(PremisEvent.FAIL),
    MISSING(PremisEvent.FAIL),
    UNREADABLE(PremisEvent.FAIL),
    /** It has no digest that can be computed. */
    UNVERIFIED(PremisEvent.WARNING);

    final String outcome;

    Status(String outcome) {
        this.outcome = outcome;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
