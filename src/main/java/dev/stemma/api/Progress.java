package dev.stemma.api;

/** Hears how long work is going. It is called often, so it should be cheap. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (stage, done, total) -> {};

    enum Stage {
        /** Counted in files; the total is not known yet, and is 0. */
        LISTING,
        /** Counted in bytes. */
        CHECKING,
        /** Counted in bytes. */
        IMPORTING,
        /** Counted in entities. */
        LINKING,
        /** Counted in bytes. */
        REBUILDING
    }

    void update(Stage stage, long done, long total);
}
