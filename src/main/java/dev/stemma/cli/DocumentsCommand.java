package dev.stemma.cli;

import dev.stemma.api.Document;
import dev.stemma.render.DocumentFormat;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "documents")
final class DocumentsCommand implements Subcommand {
    @Option(names = "--format", paramLabel = "text|json", order = 1)
    private DocumentFormat format = DocumentFormat.TEXT;

    @Mixin
    private StoreOption store = new StoreOption();

    @Override
    public int run(Console console) {
        List<Document> documents = store.service(console).documents();
        console.print(out -> format.write(documents, console.language(), out));
        return Exit.YES;
    }
}
