package dev.stemma.cli;

/** A command, once picocli has filled in its options. Its help is in {@code messages/help_*.properties}. */
interface Subcommand {
    /** Returns an {@link Exit} code. */
    int run(Console console);
}
