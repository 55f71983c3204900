package dev.stemma.cli;

import dev.stemma.api.Verdict;
import dev.stemma.render.VerdictFormat;
import dev.stemma.rights.Rights;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "may")
final class MayCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "ACT", descriptionKey = "may.act")
    private String act = "";

    @Parameters(index = "1", paramLabel = "ID", descriptionKey = "may.id")
    private String id = "";

    @Option(names = "--on", paramLabel = "DATE", order = 1)
    private @Nullable String on;

    @Option(names = "--format", paramLabel = "text|json", order = 2)
    private VerdictFormat format = VerdictFormat.TEXT;

    @Mixin
    private GraphSource source = new GraphSource();

    @Override
    public int run(Console console) {
        LocalDate day = Rights.day(on);
        Rights.checkAct(act);
        Verdict verdict = source.service(console).may(act, id, day);
        console.print(out -> format.write(verdict, console.language(), out));
        return verdict.decision() == Verdict.Decision.ALLOWED ? Exit.YES : Exit.NO;
    }
}
