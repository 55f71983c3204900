package dev.stemma.read.mets;

import dev.stemma.api.Severity;
import dev.stemma.files.Candidate;
import dev.stemma.files.Candidate.Reason;
import dev.stemma.files.Input;
import dev.stemma.files.LocalFiles;
import dev.stemma.files.WrittenPaths;
import dev.stemma.read.Note;
import dev.stemma.read.Problem;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** The files that a METS document's {@code mdRef}s lead to inside its own folder, and why others are not followed. */
public record References(List<Candidate> followed, List<Note> notes, boolean leadToMetadata) {
    private static final Pattern SCHEME = Pattern.compile("(?i)[a-z][a-z0-9+.-]+:.*");
    private static final Pattern TOP = Pattern.compile("(?i)[/\\\\]|[a-z](:|\\||%3A)");

    /** What was found at one spelling of an address. All but {@code SOUND} name a message under {@code md-ref.}. */
    public enum Lead {
        SOUND,
        OUTSIDE,
        UPLOAD,
        MISSING
    }

    @FunctionalInterface
    public interface Lookup {
        /** Adds the file to {@code followed} unless it is read anyway. A fault that it throws ends the whole import. */
        Lead find(String spelling, boolean declared, List<Candidate> followed) throws IOException;
    }

    public static References of(Mets structure, Lookup lookup) {
        List<Candidate> followed = new ArrayList<>();
        List<Note> notes = new ArrayList<>();
        boolean anySound = false;
        for (Mets.Reference reference : structure.references()) {
            Lead lead = follow(reference, lookup, followed);
            if (reference.declared() && lead != Lead.SOUND) {
                String key = "md-ref." + lead.name().toLowerCase(Locale.ROOT);
                notes.add(new Note(Problem.of("md-ref", Severity.WARNING, key), reference.line(), reference.href()));
            }
            anySound |= reference.declared() && lead == Lead.SOUND;
        }
        return new References(followed, notes, anySound);
    }

    private static Lead follow(Mets.Reference reference, Lookup lookup, List<Candidate> into) {
        String href = reference.href().replaceFirst("(?i)^file:(//(localhost(?=/))?)?", "");
        if (SCHEME.matcher(href).matches()) {
            return Lead.OUTSIDE;
        }
        // "file://metadata/a/b.xml" is how some packages write a relative path, so only one with a top counts as
        // absolute.
        Optional<String> windows = WrittenPaths.windows(reference.href());
        boolean absolute = windows.isPresent() && TOP.matcher(href).lookingAt();
        List<String> spellings = new ArrayList<>();
        if (!absolute) {
            String slashed = href.replace('\\', '/');
            // On Linux a name may really hold a backslash.
            spellings.addAll(List.of(
                    slashed,
                    decoded(slashed),
                    href,
                    decoded(href),
                    decoded(href).replace('\\', '/')));
        }
        int relative = spellings.size();
        if (absolute || LocalFiles.WINDOWS) {
            windows.ifPresent(path -> spellings.addAll(List.of(path, decoded(path))));
        }
        Lead result = absolute ? Lead.OUTSIDE : Lead.MISSING;
        for (String spelling : new LinkedHashSet<>(spellings)) {
            Lead lead = Uncheck.get(() -> lookup.find(spelling, reference.declared(), into));
            if (lead == Lead.SOUND || lead == Lead.UPLOAD) {
                return lead;
            }
            result = lead == Lead.OUTSIDE && spellings.indexOf(spelling) < relative ? lead : result;
        }
        return result;
    }

    /** A file that is {@code listed} is read anyway, so a reference to it is sound wherever it lies. */
    public static Lookup beside(Input mets, @Nullable String pack, Predicate<Path> listed) {
        return (spelling, declared, followed) -> {
            if (!mets.local()) {
                return Lead.UPLOAD;
            }
            Path folder = mets.path().toAbsolutePath().normalize().resolveSibling("");
            Path file;
            try {
                file = folder.resolve(spelling).normalize();
            } catch (InvalidPathException noFileHasThatName) {
                return Lead.MISSING;
            }
            if (listed.test(file)) {
                return Lead.SOUND;
            }
            // This comes before any look at the disk, which for the path of a share would reach the network.
            if (!file.startsWith(folder)) {
                return Lead.OUTSIDE;
            }
            String name = mets.name().replaceFirst("[^/]*$", "") + LocalFiles.shown(folder.relativize(file));
            long size = 0;
            try {
                if (!file.toRealPath().startsWith(folder.toRealPath())) {
                    return Lead.OUTSIDE;
                }
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                if (!LocalFiles.isFile(attributes)) {
                    return Lead.MISSING;
                }
                size = attributes.size();
            } catch (IOException e) {
                if (LocalFiles.showsAbsence(e, file)) {
                    return Lead.MISSING;
                }
                if (!(e instanceof AccessDeniedException)) {
                    throw e;
                }
                // Reading it will be denied too, and the file is then refused with that cause.
            }
            Input input = Input.of(file, name);
            followed.add(new Candidate(input, input.entry(), declared ? Reason.NAMED : Reason.MENTIONED, pack, size));
            return Lead.SOUND;
        };
    }

    private static String decoded(String href) {
        return WrittenPaths.decoded(href.replaceFirst("#.*", ""));
    }
}
