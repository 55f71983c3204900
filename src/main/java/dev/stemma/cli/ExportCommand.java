package dev.stemma.cli;

import dev.stemma.api.ExportLoss;
import dev.stemma.api.RefusedException;
import dev.stemma.export.Exporter;
import dev.stemma.render.LossText;
import dev.stemma.render.Terminal;
import dev.stemma.service.Service;
import dev.stemma.text.Messages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
        if (!form.equals(SOURCE)) {
            Exporter.checkForm(form);
        }
        if (to != null && (!form.equals(SOURCE) || to.toString().isEmpty())) {
            throw new RefusedException(MESSAGES.text(console.language(), "to-needs-source"));
        }
        if (form.equals(SOURCE) && source.isOutside()) {
            throw new RefusedException(console.text("endpoint.no-sources"));
        }
        Service service = source.service(console);
        if (!form.equals(SOURCE)) {
            List<ExportLoss> losses = new ArrayList<>();
            console.print(out -> losses.addAll(service.export(form, ids, out)));
            LossText.lines(losses, console.language()).forEach(line -> console.say(Terminal.harmless(line)));
        } else if (to == null) {
            console.printBytes(out -> service.exportSource(ids, out));
        } else {
            console.say(MESSAGES.text(
                    console.language(),
                    "written",
                    service.exportSources(ids, to).size(),
                    to));
        }
        return Exit.YES;
    }
}
