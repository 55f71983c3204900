package dev.stemma.cli;

import dev.stemma.api.Verification;
import dev.stemma.render.VerificationFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "verify")
final class VerifyCommand implements Subcommand {
    @Option(names = "--format", paramLabel = "text|json", order = 1)
    private VerificationFormat format = VerificationFormat.TEXT;

    @Mixin
    private StoreOption store = new StoreOption();

    @Override
    public int run(Console console) {
        Verification result = store.service(console).verify(console.progress());
        console.print(out -> format.write(result, console.language(), out));
        return result.faults().isEmpty() ? Exit.YES : Exit.NO;
    }
}
