package dev.stemma.cli;

import dev.stemma.render.ResultFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "query")
final class QueryCommand implements Subcommand {
    @Parameters(paramLabel = "QUERY", descriptionKey = "query")
    private String query = "";

    @Option(names = "--format", paramLabel = "FORMAT", order = 1)
    private @Nullable ResultFormat format;

    @Mixin
    private BomOption bom = new BomOption();

    @Mixin
    private GraphSource source = new GraphSource();

    @Override
    public int run(Console console) {
        String mark = bom.mark(format == ResultFormat.CSV, console);
        String sparql = QueryText.of(query, console);
        return source.service(console).query(sparql, execution -> {
            ResultFormat chosen = format == null ? ResultFormat.suiting(execution.getQuery()) : format;
            console.print(out -> chosen.write(execution, console.language(), out.append(mark)));
            return Exit.YES;
        });
    }
}
