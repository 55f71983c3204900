package dev.stemma.cli;

import dev.stemma.answer.Graphs;
import dev.stemma.answer.Provenance;
import dev.stemma.answer.Story;
import dev.stemma.api.Store;
import dev.stemma.render.StoryFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "provenance")
final class ProvenanceCommand implements Subcommand {
    @Parameters(paramLabel = "ID", descriptionKey = "id")
    private String id = "";

    @Option(names = "--format", paramLabel = "FORMAT", order = 1)
    private StoryFormat format = StoryFormat.TEXT;

    @Option(names = "--all", order = 2)
    private boolean all;

    @Mixin
    private StoreOption store = new StoreOption();

    @Override
    public int run(Console console) {
        Story story;
        try (Store open = store.open(console)) {
            story = Provenance.of(Graphs.of(open), id);
        }
        console.print(out -> format.write(story, console.language(), all, out));
        return Exit.YES;
    }
}
