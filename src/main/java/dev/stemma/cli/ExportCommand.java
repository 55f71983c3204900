package dev.stemma.cli;

import dev.stemma.api.Document;
import dev.stemma.api.RefusedException;
import dev.stemma.api.Store;
import dev.stemma.export.Exporter;
import dev.stemma.export.SourceExport;
import dev.stemma.query.Graphs;
import dev.stemma.query.Ids;
import dev.stemma.render.Terminal;
import dev.stemma.store.StoreFolder;
import dev.stemma.text.Messages;
import dev.stemma.vocab.Terms;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export")
final class ExportCommand implements Subcommand {
    private static final String SOURCE = "source";
    private static final Messages MESSAGES = new Messages("export");

    @Parameters(paramLabel = "ID", arity = "0..*", descriptionKey = "ids")
    private List<String> ids = new ArrayList<>();

    @Option(names = "--as", paramLabel = "FORM", required = true, order = 1)
    private String form = "";

    @Option(names = "--to", paramLabel = "DIR", order = 2)
    private @Nullable Path to;

    @Mixin
    private GraphSource source = new GraphSource();

    @Override
    public int run(Console console) {
        if (!form.equals(SOURCE) && !Exporter.forms().contains(form)) {
            throw new RefusedException(MESSAGES.text(
                    console.language(), "no-form", form, String.join(", ", Exporter.forms()) + ", " + SOURCE));
        }
        if (to != null && (!form.equals(SOURCE) || to.toString().isEmpty())) {
            throw new RefusedException(MESSAGES.text(console.language(), "to-needs-source"));
        }
        if (!form.equals(SOURCE)) {
            return source.read(console, graphs -> graph(graphs, console));
        }
        if (source.isOutside()) {
            throw new RefusedException(console.text("endpoint.no-sources"));
        }
        try (Store open = source.store().open(console)) {
            sources(new SourceExport(open, StoreFolder.open(source.store().folder(console))), console);
        }
        return Exit.YES;
    }

    private int graph(Graphs graphs, Console console) {
        List<Node> entities =
                ids.stream().map(id -> Ids.resolve(graphs, id, Terms.OBJECT)).toList();
        List<String> notes = new ArrayList<>();
        console.print(
                out -> notes.addAll(Exporter.write(graphs, form, entities, out).lines(console.language())));
        notes.forEach(line -> console.say(Terminal.harmless(line)));
        return Exit.YES;
    }

    private void sources(SourceExport export, Console console) {
        List<Document> documents = export.find(ids);
        if (to == null) {
            console.printBytes(out -> export.write(documents, out));
        } else {
            export.write(documents, to);
            console.say(MESSAGES.text(console.language(), "written", documents.size(), to));
        }
    }
}
