package dev.stemma.cli;

import dev.stemma.api.BackupResult;
import dev.stemma.api.RefusedException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "backup")
final class BackupCommand implements Subcommand {
    @Option(names = "--to", paramLabel = "DIR", required = true, order = 1)
    private Path target = Path.of("");

    @Mixin
    private StoreOption store = new StoreOption();

    @Override
    public int run(Console console) {
        if (target.toString().isEmpty()) {
            throw new RefusedException(console.text("missing-value", "--to"));
        }
        BackupResult result = store.service(console).backup(target, console.progress());
        result.lost().forEach(name -> console.say(console.text("backup.lost", name)));
        console.printLine(console.text("backup.done", target, result.sources(), result.copied()));
        return result.lost().isEmpty() ? Exit.YES : Exit.NO;
    }
}
