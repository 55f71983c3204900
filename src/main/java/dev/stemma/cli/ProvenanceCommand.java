package dev.stemma.cli;

import dev.stemma.api.Story;
import dev.stemma.render.story.StoryFormat;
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
    private GraphSource source = new GraphSource();

    @Override
    public int run(Console console) {
        Story story = source.service(console).provenance(id);
        console.print(out -> format.write(story, console.language(), all, out));
        return Exit.YES;
    }
}
