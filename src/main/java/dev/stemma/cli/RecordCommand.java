package dev.stemma.cli;

import dev.stemma.api.EventRequest;
import dev.stemma.api.Options;
import dev.stemma.api.RecordedEvent;
import dev.stemma.api.Severity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "record")
final class RecordCommand implements Subcommand {
    @Option(names = "--type", paramLabel = "TYPE", required = true, order = 1)
    private String type = "";

    @Option(names = "--object", paramLabel = "ID", order = 2)
    private List<String> objects = new ArrayList<>();

    @Option(names = "--source", paramLabel = "ID", order = 3)
    private List<String> sources = new ArrayList<>();

    @Option(names = "--result", paramLabel = "ID", order = 4)
    private List<String> results = new ArrayList<>();

    @Option(names = "--agent", paramLabel = "NAME", order = 5)
    private List<String> agents = new ArrayList<>();

    @Option(names = "--agent-type", paramLabel = "TYPE", order = 6)
    private @Nullable String agentType;

    @Option(names = "--outcome", paramLabel = "WORD", order = 7)
    private @Nullable String outcome;

    @Option(names = "--note", paramLabel = "TEXT", order = 8)
    private List<String> notes = new ArrayList<>();

    @Option(names = "--detail", paramLabel = "TEXT", order = 9)
    private @Nullable String detail;

    @Option(names = "--time", paramLabel = "DATE", order = 9)
    private @Nullable String time;

    @Mixin
    private StoreOption store = new StoreOption();

    @Mixin
    private ReasonOption reason = new ReasonOption();

    @Override
    public int run(Console console) {
        EventRequest event =
                new EventRequest(type, time, detail, outcome, notes, agents, agentType, objects, sources, results);
        RecordedEvent recorded = store.service(console)
                .record(event, Options.defaults().withLanguage(console.language()), reason.by(console));
        console.printLine(recorded.iri());
        recorded.notices().forEach(notice -> console.say(notice.in(console.language())));
        recorded.findings().stream()
                .filter(finding -> finding.severity() != Severity.INFO)
                .forEach(finding -> console.say(finding.rule() + ": " + finding.message()));
        return Exit.YES;
    }
}
