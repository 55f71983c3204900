package dev.stemma.cli;

import dev.stemma.api.DescribeRequest;
import dev.stemma.api.DescribeResult;
import dev.stemma.api.Options;
import dev.stemma.api.RefusedException;
import dev.stemma.describe.Premis;
import dev.stemma.render.Terminal;
import dev.stemma.render.Words;
import dev.stemma.service.FileService;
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

    @Mixin
    private ReasonOption reason = new ReasonOption();

    @Override
    public int run(Console console) {
        CheckOptions.requireExisting(paths, console);
        if (!into && (store.isGiven() || base != null)) {
            throw new RefusedException(console.text("describe.needs-into"));
        }
        DescribeRequest request = DescribeRequest.of(paths).withProfile(profile).withCrawl(crawl.facts());
        List<DescribeResult> results = new ArrayList<>();
        if (into) {
            Options options =
                    Options.defaults().withLanguage(console.language()).withProgress(console.progress());
            results.add(store.serviceOrNew(base, console).describe(request, options, reason.by(console)));
        } else {
            console.print(out -> results.add(FileService.describe(request, console.progress(), out)));
        }
        // There is no result if the reader of the output has left.
        results.forEach(result -> tell(result, console));
        return results.stream().allMatch(DescribeResult::sound) ? Exit.YES : Exit.NO;
    }

    private void tell(DescribeResult result, Console console) {
        result.notices()
                .forEach(notice -> console.say(
                        Terminal.harmless(notice.path() + ": " + notice.text().in(console.language()))));
        for (DescribeResult.Stored stored : result.stored()) {
            console.printLine(console.text(
                    stored.changed() ? "describe.stored" : "describe.unchanged",
                    stored.path(),
                    Words.number(stored.files()),
                    Words.number(stored.added())));
            if (stored.violations() > 0) {
                console.say(console.text("describe.violations", stored.violations(), store.validateCommand(console)));
            }
        }
    }
}
