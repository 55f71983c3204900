package dev.stemma.rights;

import dev.stemma.vocab.DateReading;
import dev.stemma.vocab.Dates;
import java.text.Normalizer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A period in a rights statement, as written. It is compared by calendar day, so that a zone shifts nothing.
 *
 * @param unread whatever else stands in it, such as a misspelt date element
 */
public record RightsTerm(List<String> starts, List<String> ends, List<String> unread) {
    public enum Covers {
        NO,
        PERHAPS,
        YES
    }

    private static final Pattern ZONED =
            Pattern.compile("(.*\\d[Tt: ]\\d[\\d:.,]*|\\d{4}-\\d\\d-\\d\\d) ?(?:UTC|GMT)?[+-]\\d\\d(?::?\\d\\d)?");
    private static final Pattern END_OF_DAY = Pattern.compile("[Tt ]24(:?00)*Z?$");

    /** The day that a text names, or null if it names none or several. */
    public static @Nullable LocalDate day(String written) {
        LocalDate first = bound(written, false);
        return first != null && first.equals(bound(written, true)) ? first : null;
    }

    /** Reads a period written as one text: an interval, or a start date. */
    public static RightsTerm of(String period, List<String> unread) {
        if (Dates.read(period) instanceof DateReading.Span span && span.interval()) {
            String[] ends = Normalizer.normalize(period, Normalizer.Form.NFKC).split("/", 2);
            String end = ends[1].strip();
            return new RightsTerm(List.of(ends[0].strip()), span.last() == null ? List.of() : List.of(end), unread);
        }
        return new RightsTerm(List.of(period), List.of(), unread);
    }

    public Covers covers(LocalDate day) {
        LocalDate first = starts.isEmpty() ? LocalDate.MIN : only(starts, false);
        LocalDate last = ends.isEmpty() ? LocalDate.MAX : only(ends, true);
        if (first != null && last != null && last.isBefore(first)) {
            return Covers.PERHAPS;
        }
        if ((first != null && day.isBefore(first)) || (last != null && day.isAfter(last))) {
            return Covers.NO;
        }
        return first == null || last == null || !unread.isEmpty() ? Covers.PERHAPS : Covers.YES;
    }

    /** Whether any of the terms covers the day. */
    static Covers cover(List<RightsTerm> terms, LocalDate day) {
        return terms.stream()
                .map(term -> term.covers(day))
                .max(Covers::compareTo)
                .orElse(Covers.NO);
    }

    private static @Nullable LocalDate only(List<String> written, boolean end) {
        return written.size() == 1 ? bound(written.get(0), end) : null;
    }

    private static @Nullable LocalDate bound(String written, boolean end) {
        DateReading reading = Dates.read(written);
        if (reading instanceof DateReading.Open) {
            return end ? LocalDate.MAX : null;
        }
        if (!(reading instanceof DateReading.Span whole) || whole.interval()) {
            return null;
        }
        String text = Normalizer.normalize(written, Normalizer.Form.NFKC).strip();
        Matcher zoned = ZONED.matcher(text);
        String local = zoned.matches() ? zoned.group(1) : text;
        if (!(Dates.read(END_OF_DAY.matcher(local).replaceFirst("")) instanceof DateReading.Span span)) {
            return null;
        }
        Instant instant = end ? span.last() : span.first();
        return instant == null ? null : LocalDate.ofInstant(instant, ZoneOffset.UTC);
    }
}
