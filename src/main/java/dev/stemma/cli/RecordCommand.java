package dev.stemma.cli;

import dev.stemma.api.Options;
import dev.stemma.api.RefusedException;
import dev.stemma.api.Severity;
import dev.stemma.api.Store;
import dev.stemma.describe.EventRecorder;
import dev.stemma.describe.PremisEvent;
import dev.stemma.export.xml.XmlTag;
import dev.stemma.vocab.DateReading;
import dev.stemma.vocab.Dates;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "record")
final class RecordCommand implements Subcommand {
    private static final String LOC = "http://id.loc.gov/vocabulary/preservation/";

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

    @Override
    public int run(Console console) {
        check(console);
        EventRecorder.Request request = new EventRecorder.Request(
                type,
                time == null ? PremisEvent.written(Instant.now()) : time,
                detail,
                outcome,
                notes,
                agents,
                agentType,
                objects,
                sources,
                results);
        EventRecorder.Recorded recorded;
        try (Store open = store.open(console)) {
            recorded = EventRecorder.record(open, request, Options.defaults().withLanguage(console.language()));
        }
        console.printLine(recorded.iri());
        remarkOn("--type", "eventType", type, console);
        remarkOn("--outcome", "eventOutcome", outcome, console);
        recorded.findings().stream()
                .filter(finding -> finding.severity() != Severity.INFO)
                .forEach(finding -> console.say(finding.rule() + ": " + finding.message()));
        return Exit.YES;
    }

    private void check(Console console) {
        Map<String, List<String>> given = new LinkedHashMap<>();
        given.put("--type", List.of(type));
        given.put("--object", objects);
        given.put("--source", sources);
        given.put("--result", results);
        given.put("--agent", agents);
        given.put("--outcome", Stream.ofNullable(outcome).toList());
        // An unset shell variable must not leave a gap in the record.
        given.forEach((option, values) -> {
            if (values.stream().anyMatch(String::isBlank)) {
                throw new RefusedException(console.text("missing-value", option));
            }
        });
        if (objects.isEmpty() && sources.isEmpty() && results.isEmpty()) {
            throw new RefusedException(console.text("record.no-object"));
        }
        if (time != null && !(Dates.read(time) instanceof DateReading.Span)) {
            throw new RefusedException(console.text("record.bad-time", time));
        }
        boolean unwritable = Stream.of(Stream.of(type, outcome, detail, agentType), notes.stream(), agents.stream())
                .flatMap(texts -> texts)
                .anyMatch(text -> text != null && !text.codePoints().allMatch(XmlTag::holds));
        if (unwritable) {
            throw new RefusedException(console.text("record.control"));
        }
    }

    private static void remarkOn(String option, String scheme, @Nullable String wording, Console console) {
        if (wording != null && Vocabulary.get().wordings().concept(Terms.iri(LOC + scheme), wording) == null) {
            console.say(console.text("record.unrecognised", option, wording));
        }
    }
}
