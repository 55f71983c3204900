package dev.stemma.cli;

import dev.stemma.api.ImportResult;
import dev.stemma.api.Options;
import dev.stemma.api.StemmaException;
import dev.stemma.render.ImportText;
import dev.stemma.store.LocalStore;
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
    private StoreOption store = new StoreOption();

    @Mixin
    private ImportOptions importing = new ImportOptions();

    @Override
    public int run(Console console) {
        ServerSettings settings = settings(console);
        Options options = importing.forPaths(paths, console);
        try (StopSignal stop = new StopSignal()) {
            try (LocalStore open =
                    LocalStore.openOrCreate(store.folder(console), importing.base(), console.progress())) {
                if (!paths.isEmpty()) {
                    report(open.importFiles(paths, options), console);
                }
                serve(open, settings, stop, console);
            }
            console.say(console.text("serve.stopped"));
            stop.succeeded();
        }
        return Exit.YES;
    }

    private void serve(LocalStore open, ServerSettings settings, StopSignal stop, Console console) {
        try (Server server = Server.start(open, settings)) {
            stop.listen();
            String url = server.url();
            String greeting = console.text(
                    "serve.started",
                    url,
                    Shell.quote(store.folder(console)),
                    Shell.quote(url + "sparql"),
                    Shell.quote(open.folder().tokenFile()));
            console.print(out -> out.write(greeting + "\n"));
            server.join();
            // An interrupted thread could not close the store's files.
            Thread.interrupted();
        }
    }

    private void report(ImportResult result, Console console) {
        StringWriter text = new StringWriter();
        try {
            ImportText.write(result, console.language(), false, store.validateCommand(console), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        console.say(text.toString());
    }

    private ServerSettings settings(Console console) {
        if (host.isBlank()) {
            throw new StemmaException(console.text("missing-value", "--host"));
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
            throw new StemmaException(console.text("out-of-range", option, value, least, most));
        }
        return value;
    }
}
