package dev.stemma.describe.content;

import dev.stemma.vocab.DateReading;
import dev.stemma.vocab.Dates;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A WARC-Date, which may have any granularity of W3C-DTF, from a year to a nanosecond.
 *
 * @param text in UTC, and as precise as it was written
 * @param first the first instant that it can mean
 * @param last the last one
 */
public record WarcDate(String text, Instant first, Instant last) {
    // Where one date includes another, as a year does a day, the coarser one is the safe bound.
    static final Comparator<WarcDate> EARLIEST_FIRST =
            Comparator.comparing(WarcDate::first).thenComparing(date -> date.text.length());
    static final Comparator<WarcDate> LATEST_FIRST =
            Comparator.comparing(WarcDate::last).reversed().thenComparing(date -> date.text.length());

    private static final Pattern FORM = Pattern.compile(
            "(?i)(?!000[01]|9999)\\d{4}(?:-\\d\\d(?:-\\d\\d(T\\d\\d:\\d\\d(:\\d\\d(?:\\.\\d{1,9})?)?\\.?[Z+-].*)?)?)?");
    private static final int UP_TO_MINUTES = "2016-01-11T10:15".length();

    /** Empty for an impossible date, and for a time with no zone. */
    static Optional<WarcDate> of(String written) {
        Matcher form = FORM.matcher(written);
        if (!form.matches()) {
            return Optional.empty();
        }
        if (form.group(1) == null) {
            return period(written);
        }
        Instant time;
        try {
            time = OffsetDateTime.parse(written).toInstant();
        } catch (DateTimeParseException impossible) {
            return Optional.empty();
        }
        String minutes = time.toString().substring(0, UP_TO_MINUTES);
        String seconds = form.group(2);
        return seconds == null ? period(minutes + "Z") : Optional.of(new WarcDate(minutes + seconds + "Z", time, time));
    }

    private static Optional<WarcDate> period(String text) {
        return Dates.read(text) instanceof DateReading.Span span
                // Dates counts in milliseconds, and a WARC in nanoseconds.
                ? Optional.ofNullable(span.last())
                        .map(last -> new WarcDate(text, span.first(), last.plusNanos(999_999)))
                : Optional.empty();
    }
}
