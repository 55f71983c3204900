package dev.stemma.graph;

import dev.stemma.files.Candidate;
import dev.stemma.files.Candidate.Reason;
import dev.stemma.files.FileEntry;
import dev.stemma.read.DocumentReader;
import dev.stemma.read.DocumentReader.Look;
import dev.stemma.read.Note;
import dev.stemma.read.Source;
import dev.stemma.read.Unreadable;
import dev.stemma.read.mets.References;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides whether one file is read, skipped or refused. */
public record Admission(
        String base, Scoping scoping, @Nullable String profile) {
    /** As {@link Intake.Taken}, with the files that its {@code mdRef}s add. */
    public record Verdict<T>(@Nullable T prepared, boolean refused, List<Note> notes, List<Candidate> more) {}

    private static final Pattern XML_NAME = Pattern.compile("(?is).*\\.(xml|mets|premis)(\\.gz)?");

    /** A file that looks like {@code OTHER} is skipped unread. */
    public static Look look(FileEntry file, Reason reason) throws IOException {
        if (reason == Reason.PASSED_OVER) {
            return Look.OTHER;
        }
        boolean meant = reason == Reason.NAMED
                || (reason == Reason.IN_FOLDER && XML_NAME.matcher(file.name()).matches());
        return meant ? Look.METADATA : DocumentReader.look(file);
    }

    /** The lookup of {@code mdRef}s is given the name of the document's scope, which the files it finds share. */
    public <T> Verdict<T> take(
            FileEntry file,
            Reason reason,
            @Nullable String pack,
            Function<@Nullable String, References.Lookup> lookup,
            Intake.Preparation<T> preparation) {
        Look look = Look.OTHER;
        try {
            look = look(file, reason);
            if (look == Look.OTHER) {
                return new Verdict<>(null, false, List.of(), List.of());
            }
            Source source = Source.of(file);
            String unit = scoping.unit(pack, source.sha256());
            SurveyedDocument document = new SurveyedDocument(source, scoping.iris(base, unit), profile);
            References references = References.of(document.contents().mets(), lookup.apply(unit));
            List<Note> notes = new ArrayList<>(references.notes());
            if (document.holdsMetadata()) {
                return new Verdict<>(preparation.prepare(document, unit), false, notes, references.followed());
            }
            boolean refused = reason == Reason.NAMED && !references.leadToMetadata();
            document.contents().notes().stream()
                    .filter(note -> note.problem().rule().equals("bin-data"))
                    .forEach(notes::add);
            notes.addAll(refused ? List.of(document.contents().description()) : List.of());
            return new Verdict<>(null, refused, notes, references.followed());
        } catch (IOException e) {
            // A web page or the like among the content files need not be well-formed. But a file that cannot be opened
            // may be anything.
            boolean refused = look == Look.METADATA || !(e instanceof Unreadable);
            return new Verdict<>(
                    null, refused, refused ? List.of(Unreadable.of(e, 0).note()) : List.of(), List.of());
        }
    }
}
