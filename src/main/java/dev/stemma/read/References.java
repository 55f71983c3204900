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
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The files that a METS document's {@code mdRef}s lead to inside its own folder, and why others are not followed. */
public record References(List<Candidate> followed, List<Note> notes, boolean leadToMetadata) {
    private static final Pattern SCHEME = Pattern.compile("(?i)[a-z][a-z0-9+.-]+:.*");

    /** Where one spelling of an address leads. Those that are not sound are keys of messages. */
    public enum Lead {
        SOUND,
        OUTSIDE,
        UPLOAD,
        MISSING
    }

    @FunctionalInterface
    public interface Lookup {
        /** Adds the file to {@code followed} unless it is read anyway. */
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
        String href = reference.href().replace('\\', '/').replaceFirst("(?i)^file:(//)?", "");
        if (SCHEME.matcher(href).matches()) {
            return Lead.OUTSIDE;
        }
        try {
            Lead lead = lookup.find(href, reference.declared(), into);
            return lead == Lead.MISSING ? lookup.find(decoded(href), reference.declared(), into) : lead;
        } catch (IOException | InvalidPathException e) {
            return Lead.MISSING;
        }
    }

    /** A file that is {@code listed} is read anyway, so a reference to it is sound wherever it lies. */
    public static Lookup beside(Input mets, @Nullable String pack, Predicate<Path> listed) {
        return (spelling, declared, followed) -> {
            if (!mets.local()) {
                return Lead.UPLOAD;
            }
            Path folder = mets.path().toAbsolutePath().normalize().resolveSibling("");
            Path file = folder.resolve(spelling).normalize();
            if (listed.test(file)) {
                return Lead.SOUND;
            }
            if (!file.startsWith(folder)
                    || (Files.exists(file) && !file.toRealPath().startsWith(folder.toRealPath()))) {
                return Lead.OUTSIDE;
            }
            if (!Files.isRegularFile(file)) {
                return Lead.MISSING;
            }
            String name = mets.name().replaceFirst("[^/]*$", "") + folder.relativize(file);
            Reason reason = declared ? Reason.NAMED : Reason.MENTIONED;
            followed.add(new Candidate(Input.of(file, name), reason, pack, Files.size(file)));
            return Lead.SOUND;
        };
    }

    private static String decoded(String href) {
        try {
            return URLDecoder.decode(href.replaceFirst("#.*", "").replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return href;
        }
    }
}
