package dev.stemma.audit;

import dev.stemma.api.RefusedException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an audit's settings as users write them. */
public final class AuditWords {
    private static final Pattern DURATION = Pattern.compile("(\\d{1,7})([smhdwy])");
    private static final Map<String, Long> SECONDS =
            Map.of("s", 1L, "m", 60L, "h", 3600L, "d", 86_400L, "w", 604_800L, "y", 31_536_000L);

    private AuditWords() {}

    /** From a text such as {@code 90d}. */
    public static @Nullable Duration duration(String option, @Nullable String text) {
        if (text == null) {
            return null;
        }
        Matcher parts = DURATION.matcher(text);
        if (!parts.matches()) {
            throw new RefusedException(Audit.MESSAGES.phrase("bad-time", option, text)::in);
        }
        return Duration.ofSeconds(Long.parseLong(parts.group(1)) * Objects.requireNonNull(SECONDS.get(parts.group(2))));
    }

    /** From texts of the form {@code OLD=NEW}. */
    public static Map<String, Path> mappings(List<String> texts) {
        Map<String, Path> mappings = new HashMap<>();
        for (String text : texts) {
            String[] parts = text.split("=", 2);
            try {
                if (parts.length < 2
                        || parts[0].isEmpty()
                        || parts[1].isEmpty()
                        || mappings.put(parts[0], Path.of(parts[1])) != null) {
                    throw new RefusedException(Audit.MESSAGES.phrase("bad-map", text)::in);
                }
            } catch (InvalidPathException e) {
                throw new RefusedException(Audit.MESSAGES.phrase("no-root", parts[1])::in);
            }
        }
        return mappings;
    }
}
