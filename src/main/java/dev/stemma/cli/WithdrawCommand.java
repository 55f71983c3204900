package dev.stemma.cli;

import dev.stemma.api.Document;
import dev.stemma.render.DocumentFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "withdraw")
final class WithdrawCommand implements Subcommand {
    @Parameters(paramLabel = "DOC", descriptionKey = "document")
    private String name = "";

    @Mixin
    private StoreOption store = new StoreOption();

    @Mixin
    private ReasonOption reason = new ReasonOption();

    @Override
    public int run(Console console) {
        Document document = store.service(console).withdraw(name, reason.by(console));
        console.printLine(
                console.text("withdrew", DocumentFormat.shortDigest(document), String.join(", ", document.paths())));
        return Exit.YES;
    }
}
