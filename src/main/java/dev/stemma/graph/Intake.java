package dev.stemma.graph;

import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.read.Candidate;
import dev.stemma.read.Candidate.Reason;
import dev.stemma.read.DocumentReader;
import dev.stemma.read.Folders;
import dev.stemma.read.Input;
import dev.stemma.read.Note;
import dev.stemma.read.References;
import dev.stemma.read.Source;
import dev.stemma.read.Unreadable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes in the files that inputs name, hold or refer to. They are read on all cores, and handed on in order. */
public final class Intake<T> {
    /** The work on a readable document that needs no other. It runs beside that on other documents. */
    @FunctionalInterface
    public interface Preparation<T> {
        T prepare(SurveyedDocument document, @Nullable String scopeUnit) throws IOException;
    }

    /**
     * What came of one file. With nothing prepared, it was refused or skipped.
     *
     * @param notes about the file as a whole; they are not part of its graph
     */
    public record Taken<T>(Input input, @Nullable T prepared, boolean refused, List<Note> notes) {}

    private record Step<T>(Candidate candidate, Taken<T> taken, List<Candidate> more) {}

    private static final Pattern XML_NAME = Pattern.compile("(?is).*\\.(xml|mets|premis)(\\.gz)?");

    private final String base;
    private final Options options;
    private final Scoping scoping;
    private final Preparation<T> preparation;
    private final List<Candidate> candidates;
    private final Set<Path> listed;

    public Intake(List<Input> inputs, String base, Options options, Preparation<T> preparation) {
        this.base = base;
        this.options = options;
        scoping = Scoping.of(options);
        this.preparation = preparation;
        candidates = Folders.list(inputs, options.progress());
        listed = candidates.stream().map(Intake::path).collect(Collectors.toSet());
    }

    private static Path path(Candidate candidate) {
        return candidate.input().path().toAbsolutePath().normalize();
    }

    public void run(Progress.Stage stage, Consumer<Taken<T>> consumer) {
        Progress progress = options.progress();
        Set<Path> met = new HashSet<>();
        long[] bytes = {0, 0};
        List<Candidate> round = candidates;
        while (!round.isEmpty()) {
            List<Candidate> fresh =
                    round.stream().filter(each -> met.add(path(each))).toList();
            List<Candidate> next = new ArrayList<>();
            bytes[1] += fresh.stream().mapToLong(Candidate::size).sum();
            progress.update(stage, bytes[0], bytes[1]);
            InOrder.map(fresh, Candidate::size, this::take, step -> {
                Taken<T> taken = step.taken();
                if (step.candidate().reason() != Reason.MENTIONED || taken.prepared() != null || taken.refused()) {
                    consumer.accept(taken);
                }
                next.addAll(step.more());
                bytes[0] += step.candidate().size();
                progress.update(stage, bytes[0], bytes[1]);
            });
            round = next;
        }
    }

    private Step<T> take(Candidate candidate) {
        Input input = candidate.input();
        boolean named = candidate.reason() == Reason.NAMED;
        boolean meant = named
                || (candidate.reason() == Reason.IN_FOLDER
                        && XML_NAME.matcher(input.name()).matches());
        try {
            DocumentReader.Look look = candidate.reason() == Reason.PASSED_OVER
                    ? DocumentReader.Look.OTHER
                    : meant ? DocumentReader.Look.METADATA : DocumentReader.look(input.path());
            meant = look == DocumentReader.Look.METADATA;
            if (look == DocumentReader.Look.OTHER) {
                return new Step<>(candidate, new Taken<>(input, null, false, List.of()), List.of());
            }
            Source source = Source.of(input.path());
            String unit = scoping.unit(candidate.pack(), source.sha256());
            SurveyedDocument document = new SurveyedDocument(source, scoping.iris(base, unit), options.profile());
            References references =
                    References.of(candidate, unit, document.contents().mets(), listed::contains);
            List<Note> notes = new ArrayList<>(references.notes());
            if (document.holdsMetadata()) {
                T prepared = preparation.prepare(document, unit);
                return new Step<>(candidate, new Taken<>(input, prepared, false, notes), references.followed());
            }
            boolean refused = named && !references.leadToMetadata();
            document.contents().notes().stream()
                    .filter(note -> note.problem().rule().equals("bin-data"))
                    .forEach(notes::add);
            notes.addAll(refused ? List.of(document.contents().description()) : List.of());
            return new Step<>(candidate, new Taken<>(input, null, refused, notes), references.followed());
        } catch (IOException e) {
            // A web page or the like among the content files need not be well-formed. But a file that cannot be opened
            // may be anything.
            boolean refused = meant || !(e instanceof Unreadable);
            List<Note> notes = refused ? List.of(Unreadable.of(e, 0).note()) : List.of();
            return new Step<>(candidate, new Taken<>(input, null, refused, notes), List.of());
        }
    }
}
