package dev.stemma.cli;

import dev.stemma.api.Language;
import dev.stemma.api.PublishResult;
import dev.stemma.api.RefusedException;
import dev.stemma.render.Terminal;
import dev.stemma.rights.Rights;
import dev.stemma.text.Messages;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "publish")
final class PublishCommand implements Subcommand {
    @Option(names = "--to", paramLabel = "DIR", required = true, order = 1)
    private Path to = Path.of("");

    @Option(names = "--base", paramLabel = "URL", order = 2)
    private @Nullable String base;

    @Option(names = "--on", paramLabel = "DATE", order = 3)
    private @Nullable String on;

    @Option(names = "--policy", paramLabel = "FILE", order = 4)
    private @Nullable Path policy;

    @Mixin
    private StoreOption store = new StoreOption();

    @Override
    public int run(Console console) {
        Language language = console.language();
        if (to.toString().isEmpty()) {
            throw new RefusedException(console.text("missing-value", "--to"));
        }
        LocalDate day = Rights.day(on);
        PublishResult done = store.service(console).publish(to, base, day, policy);
        Messages messages = new Messages("publish");
        List<String> lines = new ArrayList<>();
        lines.add(messages.text(language, "done", to, day, done.quads()));
        lines.add(messages.text(language, "entities", done.entities().size()));
        done.entities()
                .forEach(each ->
                        lines.add("  " + each.id() + ": " + each.reason().in(language)));
        lines.add(messages.text(language, "values"));
        lines.add("  " + messages.text(language, "loss.documents", done.documents()));
        done.values().forEach((loss, count) -> {
            if (count > 0) {
                lines.add("  " + messages.text(language, "loss." + loss, count));
            }
        });
        lines.forEach(line -> console.printLine(Terminal.harmless(line)));
        return Exit.YES;
    }
}
