package dev.stemma.cli;

import dev.stemma.api.RefusedException;
import dev.stemma.audit.Audit;
import dev.stemma.audit.AuditFormat;
import dev.stemma.audit.AuditResult;
import dev.stemma.audit.LocationMapping;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "audit")
final class AuditCommand implements Subcommand {
    private static final Pattern DURATION = Pattern.compile("(\\d{1,7})([smhdwy])");
    private static final Map<String, Long> SECONDS =
            Map.of("s", 1L, "m", 60L, "h", 3600L, "d", 86_400L, "w", 604_800L, "y", 31_536_000L);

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

    @Override
    public int run(Console console) {
        Audit audit = new Audit(
                () -> store.open(console),
                root,
                mappings.stream().map(each -> mapping(each, console)).toList(),
                duration("--older-than", olderThan, console),
                duration("--time-budget", budget, console),
                console.progress(),
                new AtomicBoolean());
        if (root.toString().isEmpty()) {
            throw new RefusedException(console.text("missing-value", "--root"));
        }
        if (!Files.isDirectory(root)) {
            throw new RefusedException(Audit.MESSAGES.text(console.language(), "no-root", root));
        }
        store.existing(console);
        AuditResult result = new AuditResult();
        try (StopSignal signal = new StopSignal()) {
            signal.listen();
            try {
                await(audit, result);
            } finally {
                // Damage that was found must be told, even if it could not be recorded.
                result.notices().forEach(notice -> console.say(notice.in(console.language())));
                if (result.found()) {
                    console.print(out -> format.write(result, console.language(), out));
                }
            }
        }
        if (!result.found() && !result.interrupted()) {
            throw new RefusedException(Audit.MESSAGES.text(console.language(), "nothing-found", root));
        }
        return !result.passed() ? Exit.NO : result.interrupted() ? Exit.TROUBLE : Exit.YES;
    }

    /** An interrupt would close the store's files, so the audit has a thread of its own and is only asked to stop. */
    private static void await(Audit audit, AuditResult result) {
        FutureTask<Boolean> work = new FutureTask<>(() -> {
            audit.run(result);
            return true;
        });
        new Thread(work, "audit").start();
        while (true) {
            try {
                work.get();
                return;
            } catch (InterruptedException e) {
                audit.stop().set(true);
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
            }
        }
    }

    private static LocationMapping mapping(String text, Console console) {
        String[] parts = text.split("=", 2);
        if (parts.length < 2 || parts[0].isEmpty() || parts[1].isEmpty()) {
            throw new RefusedException(Audit.MESSAGES.text(console.language(), "bad-map", text));
        }
        if (!new File(parts[1]).isDirectory()) {
            throw new RefusedException(Audit.MESSAGES.text(console.language(), "no-root", parts[1]));
        }
        return new LocationMapping(parts[0], Path.of(parts[1]));
    }

    private static @Nullable Duration duration(String option, @Nullable String text, Console console) {
        if (text == null) {
            return null;
        }
        Matcher parts = DURATION.matcher(text);
        if (!parts.matches()) {
            throw new RefusedException(Audit.MESSAGES.text(console.language(), "bad-time", option, text));
        }
        return Duration.ofSeconds(Long.parseLong(parts.group(1)) * Objects.requireNonNull(SECONDS.get(parts.group(2))));
    }
}
