package dev.stemma.cli;

import dev.stemma.api.Attribution;
import dev.stemma.api.ImportResult;
import dev.stemma.api.Options;
import dev.stemma.render.ImportJson;
import dev.stemma.render.ImportText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import")
final class ImportCommand implements Subcommand {
    enum Format {
        TEXT,
        JSON
    }

    @Parameters(paramLabel = "PATH", arity = "1..*", descriptionKey = "paths")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--format", paramLabel = "text|json", order = 1)
    private Format format = Format.TEXT;

    @Option(names = "--all", order = 3)
    private boolean all;

    @Mixin
    private StoreOption store = new StoreOption();

    @Mixin
    private ImportOptions importing = new ImportOptions();

    @Override
    public int run(Console console) {
        Options options = importing.forPaths(paths, console);
        Attribution by = importing.by(console);
        ImportResult result = store.serviceOrNew(importing.base(), console).importFiles(paths, options, by);
        console.print(out -> {
            switch (format) {
                case TEXT -> ImportText.write(result, console.language(), all, store.validateCommand(console), out);
                case JSON -> ImportJson.write(result, out);
            }
        });
        return result.count(ImportResult.Status.REFUSED) == 0 ? Exit.YES : Exit.NO;
    }
}
