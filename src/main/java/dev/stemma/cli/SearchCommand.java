package dev.stemma.cli;

import dev.stemma.api.SearchResult;
import dev.stemma.render.SearchFormat;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "search")
final class SearchCommand implements Subcommand {
    @Parameters(paramLabel = "WORDS", arity = "1..*", descriptionKey = "search.words")
    private List<String> words = new ArrayList<>();

    @Option(names = "--format", paramLabel = "text|json", order = 1)
    private SearchFormat format = SearchFormat.TEXT;

    @Option(names = "--limit", paramLabel = "N", order = 2)
    private int limit = 1000;

    @Mixin
    private GraphSource source = new GraphSource();

    @Override
    public int run(Console console) {
        SearchResult found = source.service(console).search(String.join(" ", words), null, limit);
        console.print(out -> format.write(found, console.language(), out));
        return Exit.YES;
    }
}
