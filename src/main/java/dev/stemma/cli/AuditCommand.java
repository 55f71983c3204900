package dev.stemma.cli;

import dev.stemma.api.AuditException;
import dev.stemma.api.AuditReport;
import dev.stemma.api.AuditRequest;
import dev.stemma.api.RefusedException;
import dev.stemma.audit.AuditWords;
import dev.stemma.render.AuditFormat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "audit")
final class AuditCommand implements Subcommand {
    @Option(names = "--root", paramLabel = "DIR", required = true, order = 1)
    private Path root = Path.of("");

    @Option(names = "--older-than", paramLabel = "TIME", order = 2)
    private @Nullable String olderThan;

    @Option(names = "--time-budget", paramLabel = "TIME", order = 3)
    private @Nullable String budget;

    @Option(names = "--map", paramLabel = "OLD=NEW", order = 4)
    private List<String> mappings = new ArrayList<>();

    @Option(names = "--format", paramLabel = "text|json", order = 5)
    private AuditFormat format = AuditFormat.TEXT;

    @Mixin
    private StoreOption store = new StoreOption();

    @Mixin
    private ReasonOption reason = new ReasonOption();

    @Override
    public int run(Console console) {
        if (root.toString().isEmpty()) {
            throw new RefusedException(console.text("missing-value", "--root"));
        }
        AuditRequest request = AuditRequest.of(root)
                .withMappings(AuditWords.mappings(mappings))
                .withOlderThan(AuditWords.duration("--older-than", olderThan))
                .withBudget(AuditWords.duration("--time-budget", budget));
        try (StopSignal signal = new StopSignal()) {
            signal.listen();
            try {
                return tell(store.service(console).audit(request, console.progress(), reason.by(console)), console);
            } catch (AuditException e) {
                // Damage that was found must be told, even if it could not be recorded.
                var unused = tell(e.report(), console);
                throw e;
            }
        }
    }

    private int tell(AuditReport report, Console console) {
        report.notices().forEach(notice -> console.say(notice.in(console.language())));
        if (report.found()) {
            console.print(out -> format.write(report, console.language(), out));
        }
        return !report.passed() ? Exit.NO : report.interrupted() ? Exit.TROUBLE : Exit.YES;
    }
}
