package dev.stemma.cli;

import dev.stemma.Stemma;
import dev.stemma.api.Options;
import dev.stemma.api.RefusedException;
import dev.stemma.api.Severity;
import dev.stemma.api.Store;
import dev.stemma.describe.Describer;
import dev.stemma.describe.Notice;
import dev.stemma.describe.Premis;
import dev.stemma.describe.PremisStyle;
import dev.stemma.describe.Style;
import dev.stemma.describe.website.WebsiteStyle;
import dev.stemma.render.Terminal;
import dev.stemma.render.Words;
import dev.stemma.store.StoreFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "describe")
final class DescribeCommand implements Subcommand {
    @Parameters(paramLabel = "PATH", arity = "1..*", descriptionKey = "describe.paths")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--profile", paramLabel = "NAME", order = 1)
    private String profile = Premis.LATEST;

    @Option(names = "--into", order = 2)
    private boolean into;

    @Mixin
    private StoreOption store = new StoreOption();

    @Option(names = "--base", paramLabel = "URL", order = 11)
    private @Nullable String base;

    @Mixin
    private CrawlOptions crawl = new CrawlOptions();

    private boolean faulty;

    @Override
    public int run(Console console) {
        CheckOptions.requireExisting(paths, console);
        if (!into && (store.isGiven() || base != null)) {
            throw new RefusedException(console.text("describe.needs-into"));
        }
        for (Path path : paths) {
            if (StoreFolder.exists(path)) {
                throw new RefusedException(console.text("describe.is-store", Shell.quote(path)));
            }
        }
        describe(style(console), console);
        return faulty ? Exit.NO : Exit.YES;
    }

    private Style<?> style(Console console) {
        if (profile.equals(WebsiteStyle.PROFILE)) {
            return new WebsiteStyle(crawl.facts(console));
        }
        if (!Premis.writes(profile)) {
            throw new RefusedException(console.text(
                    "not-a-choice", "--profile", profile, "premis-2.0, premis-2.2, premis-3.0, nlc, web-archive"));
        }
        crawl.requireNone(console);
        return new PremisStyle(profile);
    }

    private <T> void describe(Style<T> style, Console console) {
        if (into) {
            // A store that cannot be used should show before hours of reading.
            open(console).close();
        }
        Describer<T> describer;
        try {
            describer = new Describer<>(paths, style, console.progress(), notice -> tell(notice, console));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (describer.isEmpty()) {
            return;
        }
        if (!into) {
            console.print(describer::write);
            return;
        }
        Options options = Options.defaults().withLanguage(console.language()).withProgress(console.progress());
        try (Store open = open(console)) {
            describer.into(open, options).forEach(stored -> report(stored, console));
        }
    }

    private Store open(Console console) {
        return Stemma.openOrCreate(store.folder(console), base, console.progress());
    }

    private void tell(Notice notice, Console console) {
        faulty |= notice.fault();
        console.say(Terminal.harmless(notice.path() + ": " + notice.text().in(console.language())));
    }

    private void report(Describer.Stored stored, Console console) {
        console.printLine(console.text(
                stored.changed() ? "describe.stored" : "describe.unchanged",
                stored.path(),
                Words.number(stored.files()),
                Words.number(stored.added())));
        if (!stored.changed() && profile.equals(WebsiteStyle.PROFILE)) {
            crawl.unchanged(stored.path(), console);
        }
        long violations = stored.findings().stream()
                .filter(each -> each.severity() == Severity.VIOLATION)
                .count();
        if (violations > 0) {
            faulty = true;
            console.say(console.text("describe.violations", violations, store.validateCommand(console)));
        }
    }
}
