package dev.stemma.cli;

import dev.stemma.api.RefusedException;
import picocli.CommandLine.Option;

/** Excel reads CSV in the machine's legacy encoding unless it starts with a byte-order mark. Scripts want none. */
final class BomOption {
    @Option(names = "--bom", order = 2)
    private boolean wanted;

    /** What the output starts with. */
    String mark(boolean isCsv, Console console) {
        if (wanted && !isCsv) {
            throw new RefusedException(console.text("bom-without-csv"));
        }
        return wanted ? Character.toString(0xFEFF) : "";
    }
}
