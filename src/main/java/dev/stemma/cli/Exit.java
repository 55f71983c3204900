package dev.stemma.cli;

/** The exit codes of every command. */
final class Exit {
    /** Yes, or done. */
    static final int YES = 0;

    /** A violation, a refused file or a failed check. */
    static final int NO = 1;

    /** A wrong call or a broken environment. */
    static final int TROUBLE = 2;

    private Exit() {}
}
