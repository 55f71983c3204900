package dev.stemma.cli;

import dev.stemma.api.ImportResult;
import dev.stemma.api.Options;
import dev.stemma.api.RefusedException;
import dev.stemma.query.engine.Engine;
import dev.stemma.render.ImportText;
import dev.stemma.render.Terminal;
import dev.stemma.store.LocalStore;
import dev.stemma.store.StoreFolder;
import dev.stemma.web.Server;
import dev.stemma.web.ServerSettings;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.Uncheck;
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
        try (StopSignal stop = new StopSignal()) {
            source.engine(console)
                    .ifPresentOrElse(
                            engine -> serveOutside(engine, settings, stop, console),
                            () -> serveStore(options, settings, stop, console));
            console.say(console.text("serve.stopped"));
            stop.succeeded();
        }
        return Exit.YES;
    }

    private void serveStore(Options options, ServerSettings settings, StopSignal stop, Console console) {
        Path folder = source.store().folder(console);
        try (LocalStore open = LocalStore.openOrCreate(folder, importing.base(), console.progress())) {
            if (!paths.isEmpty()) {
                takeIn(open, options, console);
            }
            try (Server server = Server.start(open, settings)) {
                await(server, "serve.started", Shell.quote(folder), open.folder(), stop, console);
            }
        }
    }

    /** A restart must not undo a withdrawal. */
    private void takeIn(LocalStore open, Options options, Console console) {
        List<String> leftOut = new ArrayList<>();
        ImportResult result = open.importExceptWithdrawn(paths, options, leftOut::add);
        if (!result.files().isEmpty() || leftOut.isEmpty()) {
            report(result, console);
        }
        leftOut.forEach(file -> console.say(console.text("serve.left-out", Terminal.harmless(file))));
    }

    /** With no store to keep it in, the token lasts for this run, unless the environment gives one. */
    private static void serveOutside(Engine engine, ServerSettings settings, StopSignal stop, Console console) {
        Path scratch = Uncheck.get(() -> Files.createTempDirectory("stemma-serve"));
        try {
            StoreFolder folder = StoreFolder.openOrCreate(scratch, engine.base());
            console.environment()
                    .variable("STEMMA_TOKEN")
                    .ifPresent(token -> Uncheck.get(() -> Files.writeString(folder.tokenFile(), token)));
            try (Server server = Server.start(engine, folder, settings)) {
                await(server, "serve.outside", engine.url(), folder, stop, console);
            }
        } finally {
            FileUtils.deleteQuietly(scratch.toFile());
        }
    }

    private static void await(
            Server server, String greeting, String served, StoreFolder folder, StopSignal stop, Console console) {
        stop.listen();
        String url = server.url();
        String text = console.text(greeting, url, served, Shell.quote(url + "sparql"), Shell.quote(folder.tokenFile()));
        console.print(out -> out.write(text + "\n"));
        server.join();
        // An interrupted thread could not close the store's files.
        Thread.interrupted();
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
