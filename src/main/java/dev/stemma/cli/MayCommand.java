package dev.stemma.cli;

import dev.stemma.api.RefusedException;
import dev.stemma.query.Ids;
import dev.stemma.render.VerdictFormat;
import dev.stemma.rights.Rights;
import dev.stemma.rights.RightsTerm;
import dev.stemma.rights.Verdict;
import dev.stemma.text.Messages;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Wordings;
import java.time.LocalDate;
import java.time.ZoneId;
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
        LocalDate day = on == null ? LocalDate.now(ZoneId.systemDefault()) : RightsTerm.day(on);
        if (day == null) {
            throw new RefusedException(new Messages("rights").text(console.language(), "bad-day", String.valueOf(on)));
        }
        if (Wordings.key(act).isEmpty()) {
            throw new RefusedException(new Messages("rights").text(console.language(), "bad-act"));
        }
        Verdict verdict = source.read(
                console, graphs -> new Rights(graphs, act, day).verdict(Ids.resolve(graphs, id, Terms.OBJECT)));
        console.print(out -> format.write(verdict, console.language(), out));
        return verdict.decision() == Verdict.Decision.ALLOWED ? Exit.YES : Exit.NO;
    }
}
