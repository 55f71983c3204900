package dev.stemma.describe;

import dev.stemma.read.Identifier;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An event to write.
 *
 * @param time as it is to be written
 * @param notes the details of its outcome
 */
public record PremisEvent(
        Identifier identifier,
        String type,
        String time,
        @Nullable String detail,
        @Nullable String outcome,
        List<String> notes,
        List<Link> agents,
        List<Link> objects) {
    public static final String SUCCESS = "success";
    public static final String WARNING = "warning";
    public static final String FAIL = "fail";

    public record Link(Identifier identifier, @Nullable String role) {}

    /** Something that Stemma did to one object. */
    public static PremisEvent byStemma(
            String type, Instant time, @Nullable String detail, String outcome, List<String> notes, Identifier object) {
        return new PremisEvent(
                newIdentifier(),
                type,
                written(time),
                detail,
                outcome,
                notes,
                List.of(new Link(Premis.STEMMA, "executing program")),
                List.of(new Link(object, null)));
    }

    static Identifier newIdentifier() {
        return new Identifier("UUID", UUID.randomUUID().toString());
    }

    /** Milliseconds keep the events of one script in order. */
    public static String written(Instant time) {
        return time.truncatedTo(ChronoUnit.MILLIS).toString();
    }
}
