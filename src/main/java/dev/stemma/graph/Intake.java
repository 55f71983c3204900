package dev.stemma.graph;

import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.files.Candidate;
import dev.stemma.files.Candidate.Reason;
import dev.stemma.files.Folders;
import dev.stemma.files.Input;
import dev.stemma.read.Note;
import dev.stemma.read.mets.References;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes in the files that inputs name, hold or refer to. They are read on all cores, and handed on in order. */
public final class Intake<T> {
    /** Work that needs only this one document. It runs in parallel for several documents. */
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

    private final Options options;
    private final Admission admission;
    private final Preparation<T> preparation;
    private final List<Candidate> candidates;
    private final Set<Path> listed;

    public Intake(List<Input> inputs, String base, Options options, Preparation<T> preparation) {
        this.options = options;
        admission = new Admission(base, Scoping.of(options), options.profile());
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
        Admission.Verdict<T> verdict = admission.take(
                candidate.entry(),
                candidate.reason(),
                candidate.pack(),
                unit -> References.beside(input, unit, listed::contains),
                preparation);
        return new Step<>(
                candidate, new Taken<>(input, verdict.prepared(), verdict.refused(), verdict.notes()), verdict.more());
    }
}
