package dev.stemma.read;

import dev.stemma.api.Severity;
import dev.stemma.read.Candidate.Reason;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The files that a METS document's {@code mdRef}s lead to inside its own folder, and why others are not followed. */
public record References(List<Candidate> followed, List<Note> notes, boolean leadToMetadata) {
    private static final Pattern SCHEME = Pattern.compile("(?i)[a-z][a-z0-9+.-]+:.*");

    /** A file that is {@code listed} is read anyway, so a reference to it is sound wherever it lies. */
    public static References of(Candidate mets, @Nullable String pack, Mets structure, Predicate<Path> listed) {
        List<Candidate> followed = new ArrayList<>();
        List<Note> notes = new ArrayList<>();
        int sound = 0;
        for (Mets.Reference reference : structure.references()) {
            String fault = follow(mets, pack, reference, listed, followed);
            if (reference.declared() && fault != null) {
                Problem problem = Problem.of("md-ref", Severity.WARNING, "md-ref." + fault);
                notes.add(new Note(problem, reference.line(), reference.href()));
            }
            sound += reference.declared() && fault == null ? 1 : 0;
        }
        return new References(followed, notes, sound > 0);
    }

    private static @Nullable String follow(
            Candidate mets,
            @Nullable String pack,
            Mets.Reference reference,
            Predicate<Path> listed,
            List<Candidate> into) {
        String href = reference.href().replace('\\', '/').replaceFirst("(?i)^file:(//)?", "");
        if (SCHEME.matcher(href).matches()) {
            return "outside";
        }
        if (!mets.input().local()) {
            return "upload";
        }
        Path folder = mets.input().path().toAbsolutePath().normalize().resolveSibling("");
        for (String spelling : List.of(href, decoded(href))) {
            try {
                Path file = folder.resolve(spelling).normalize();
                if (listed.test(file)) {
                    return null;
                }
                if (!file.startsWith(folder)
                        || (Files.exists(file) && !file.toRealPath().startsWith(folder.toRealPath()))) {
                    return "outside";
                }
                if (Files.isRegularFile(file)) {
                    String name = mets.input().name().replaceFirst("[^/]*$", "") + folder.relativize(file);
                    Reason reason = reference.declared() ? Reason.NAMED : Reason.MENTIONED;
                    into.add(new Candidate(Input.of(file, name), reason, pack, Files.size(file)));
                    return null;
                }
            } catch (IOException | InvalidPathException e) {
                return "missing";
            }
        }
        return "missing";
    }

    private static String decoded(String href) {
        try {
            return URLDecoder.decode(href.replaceFirst("#.*", "").replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return href;
        }
    }
}
