package dev.stemma.cli;

import dev.stemma.Stemma;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "rebuild")
final class RebuildCommand implements Subcommand {
    @Mixin
    private StoreOption store = new StoreOption();

    @Override
    public int run(Console console) {
        Path folder = store.existing(console);
        Stemma.rebuild(folder, console.progress());
        console.printLine(console.text("rebuilt", folder));
        return Exit.YES;
    }
}
