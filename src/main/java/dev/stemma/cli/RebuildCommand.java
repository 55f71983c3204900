package dev.stemma.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "rebuild")
final class RebuildCommand implements Subcommand {
    @Mixin
    private StoreOption store = new StoreOption();

    @Override
    public int run(Console console) {
        store.service(console).rebuild(console.progress());
        console.printLine(console.text("rebuilt", store.folder(console)));
        return Exit.YES;
    }
}
