package dev.stemma.cli;

import dev.stemma.api.Attribution;
import dev.stemma.api.ImportResult;
import dev.stemma.api.Options;
import dev.stemma.api.RefusedException;
import dev.stemma.render.ImportText;
import dev.stemma.render.Terminal;
import dev.stemma.service.Host;
import dev.stemma.web.Server;
import dev.stemma.web.ServerSettings;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "serve")
final class ServeCommand implements Subcommand {
    @Parameters(paramLabel = "PATH", descriptionKey = "paths")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--port", paramLabel = "PORT", order = 1)
    private int port = ServerSettings.DEFAULT.port();

    @Option(names = "--host", paramLabel = "ADDRESS", order = 2)
    private String host = ServerSettings.DEFAULT.host();

    @Option(names = "--timeout", paramLabel = "SECONDS", order = 3)
    private int timeout = (int) ServerSettings.DEFAULT.queryTimeout().toSeconds();

    @Option(names = "--max-queries", paramLabel = "N", order = 4)
    private int maxQueries = ServerSettings.DEFAULT.maxQueries();

    @Option(names = "--require-token", order = 5)
    private boolean requireToken;

    @Mixin
    private GraphSource source = new GraphSource();

    @Mixin
    private ImportOptions importing = new ImportOptions();

    @Override
    public int run(Console console) {
        ServerSettings settings = settings(console);
        Options options = importing.forPaths(paths, console);
        if (source.isOutside() && (!paths.isEmpty() || importing.base() != null)) {
            throw new RefusedException(console.text("endpoint.no-import"));
        }
        Attribution by = importing.by(console);
        try (StopSignal stop = new StopSignal()) {
            try (Host served = open(console)) {
                if (!paths.isEmpty()) {
                    List<String> leftOut = new ArrayList<>();
                    ImportResult result = served.importAtStart(paths, options, by, leftOut::add);
                    if (!result.files().isEmpty() || leftOut.isEmpty()) {
                        report(result, console);
                    }
                    leftOut.forEach(file -> console.say(console.text("serve.left-out", Terminal.harmless(file))));
                }
                serve(served, settings, stop, console);
            }
            console.say(console.text("serve.stopped"));
            stop.succeeded();
        }
        return Exit.YES;
    }

    private Host open(Console console) {
        return source.isOutside()
                ? Host.outside(source.service(console), console.environment().variable("STEMMA_TOKEN"))
                : Host.open(source.store().folder(console), importing.base(), console.progress());
    }

    private void serve(Host served, ServerSettings settings, StopSignal stop, Console console) {
        try (Server server = Server.start(served, settings)) {
            stop.listen();
            String text = console.text(
                    served.hasStore() ? "serve.started" : "serve.outside",
                    server.url(),
                    served.hasStore() ? Shell.quote(source.store().folder(console)) : served.engineUrl(),
                    Shell.quote(server.url() + "sparql"),
                    Shell.quote(served.tokenFile()));
            console.print(out -> out.write(text + "\n"));
            server.join();
            // An interrupted thread could not close the store's files.
            Thread.interrupted();
        }
    }

    private void report(ImportResult result, Console console) {
        StringWriter text = new StringWriter();
        try {
            ImportText.write(result, console.language(), false, source.store().validateCommand(console), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        console.say(text.toString());
    }

    private ServerSettings settings(Console console) {
        if (host.isBlank()) {
            throw new RefusedException(console.text("missing-value", "--host"));
        }
        return new ServerSettings(
                host,
                within("--port", port, 0, 65_535, console),
                Duration.ofSeconds(within("--timeout", timeout, 1, 86_400, console)),
                within("--max-queries", maxQueries, 1, 1000, console),
                requireToken);
    }

    private static int within(String option, int value, int least, int most, Console console) {
        if (value < least || value > most) {
            throw new RefusedException(console.text("out-of-range", option, value, least, most));
        }
        return value;
    }
}
