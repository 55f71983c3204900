package dev.stemma.vocab;

import dev.stemma.vocab.DateReading.Open;
import dev.stemma.vocab.DateReading.Span;
import dev.stemma.vocab.DateReading.Unreadable;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Reads dates, times and intervals that can mean only one thing. A time with no zone is read as UTC. */
public final class Dates {
    private static final int LONGEST = 100;
    private static final Node WORDS = St.term("DateWords");
    private static final Instant EARLIEST = Instant.parse("0001-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59.999Z");

    // Every form has the same groups: year, month, day, hour, minute, second, fraction, zone.
    private static final String ZONE = "(Z|[+-]\\d\\d(?::?\\d\\d)?)?";
    private static final String ISO_TIME = "(?:T(\\d\\d)(?::?(\\d\\d)(?::?(\\d\\d)(?:[.,](\\d+))?)?)?)?";
    private static final String LOOSE_TIME = "(?:(?:[Tt]| +)(\\d\\d?):(\\d\\d?)(?::(\\d\\d?)(?:[.,](\\d+))?)?)?";
    private static final String LOOSE_ZONE = " ?([Zz]|UTC|GMT|(?:UTC|GMT)?[+-]\\d\\d(?::?\\d\\d)?)?";
    private static final List<Pattern> ISO = List.of(
            Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)" + ISO_TIME
                    + "((?<=T.{2,40})(?:Z|[+-]\\d\\d(?::?\\d\\d)?)|Z|[+-]\\d\\d:\\d\\d)?"),
            Pattern.compile(
                    "(\\d{4})(\\d\\d)(\\d\\d)(?:T(\\d\\d)(?::?(\\d\\d)(?::?(\\d\\d)(?:[.,](\\d+))?)?)?" + ZONE + ")?"),
            Pattern.compile("(\\d{4})(?:-(\\d\\d))?"));
    private static final List<Pattern> INFORMAL = List.of(
            Pattern.compile(
                    "(\\d{4})[-/.:](\\d\\d?)[-/.:](\\d\\d?)" + LOOSE_TIME + "(?:(?<=:.{1,30})" + LOOSE_ZONE + ")?"),
            Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d) ?(\\d\\d):?(\\d\\d):?(\\d\\d)(?:[.,](\\d+))?" + LOOSE_ZONE),
            Pattern.compile("(\\d{4}) ?年(?: ?(\\d\\d?) ?月(?: ?(\\d\\d?) ?[日号]"
                    + "(?: *(\\d\\d?)[时時点:](?:(\\d\\d?)[分:]?(?:(\\d\\d?)秒?)?)?)?)?)?"));
    private static final Pattern YEAR_LAST = Pattern.compile("\\d\\d?[-/.]\\d\\d?[-/.]\\d\\d(\\d\\d)?([ T].*)?");
    private static final Pattern ERA = Pattern.compile("(大正|昭和|平成|令和)(元|\\d\\d?)(年.*)");
    private static final Map<String, Integer> ERAS = Map.of("大正", 1911, "昭和", 1925, "平成", 1988, "令和", 2018);
    private static final List<ChronoUnit> PRECISIONS =
            List.of(ChronoUnit.YEARS, ChronoUnit.MONTHS, ChronoUnit.DAYS, ChronoUnit.HOURS, ChronoUnit.MINUTES);

    private Dates() {}

    public static DateReading read(String written) {
        if (written.length() > LONGEST) {
            return Unreadable.MALFORMED;
        }
        String text = Normalizer.normalize(written, Normalizer.Form.NFKC).strip();
        try {
            DateReading reading = point(text);
            int slash = text.indexOf('/');
            if (reading == Unreadable.MALFORMED && slash > 0 && slash == text.lastIndexOf('/')) {
                reading = interval(
                        text.substring(0, slash).strip(),
                        text.substring(slash + 1).strip());
            }
            return reading instanceof Span span && !text.equals(written)
                    ? new Span(span.first(), span.last(), span.interval(), false)
                    : reading;
        } catch (DateTimeException | ArithmeticException e) {
            return Unreadable.IMPOSSIBLE;
        }
    }

    private static DateReading interval(String from, String to) {
        if (!(point(from) instanceof Span start)) {
            return Unreadable.MALFORMED;
        }
        if (to.matches("P(?=.)(\\d+Y)?(\\d+M)?(\\d+W)?(\\d+D)?(T(?=.)(\\d+H)?(\\d+M)?(\\d+S)?)?")) {
            String[] parts = to.split("T", -1);
            OffsetDateTime end = start.first()
                    .atOffset(ZoneOffset.UTC)
                    .plus(parts[0].length() > 1 ? Period.parse(parts[0]) : Period.ZERO)
                    .plus(parts.length > 1 ? Duration.parse("PT" + parts[1]) : Duration.ZERO);
            Instant last = end.toInstant().minusMillis(1);
            return last.isAfter(LATEST) ? Unreadable.IMPOSSIBLE : new Span(start.first(), last, true, start.iso());
        }
        DateReading end = to.equals("..") ? new Open() : point(to);
        if (end instanceof Span span) {
            return new Span(start.first(), span.last(), true, start.iso() && span.iso());
        }
        return end instanceof Open ? new Span(start.first(), null, true, start.iso()) : end;
    }

    private static DateReading point(String text) {
        for (List<Pattern> forms : List.of(ISO, INFORMAL)) {
            for (Pattern form : forms) {
                Matcher match = form.matcher(text);
                if (match.matches()) {
                    return span(match, ISO.contains(form));
                }
            }
        }
        Matcher era = ERA.matcher(text);
        if (era.matches()) {
            int year = era.group(2).equals("元") ? 1 : Integer.parseInt(era.group(2));
            return point((ERAS.getOrDefault(era.group(1), 0) + year) + era.group(3));
        }
        if (Vocabulary.get().wordings().concept(WORDS, text) != null) {
            return new Open();
        }
        return YEAR_LAST.matcher(text).matches() ? Unreadable.AMBIGUOUS : Unreadable.MALFORMED;
    }

    private static DateReading span(Matcher match, boolean iso) {
        int given = 0;
        int[] field = {0, 1, 1, 0, 0, 0};
        while (given < field.length && group(match, given + 1) != null) {
            field[given] = Integer.parseInt(match.group(given + 1));
            given++;
        }
        String fraction = group(match, 7);
        int nanos = fraction == null ? 0 : Integer.parseInt((fraction + "00000000").substring(0, 9));
        LocalDate day = LocalDate.of(field[0], field[1], field[2]);
        boolean midnight = field[3] == 24 && field[4] == 0 && field[5] == 0 && nanos == 0;
        // Java's clock has no leap second.
        LocalDateTime local = midnight
                ? day.plusDays(1).atStartOfDay()
                : day.atTime(field[3], field[4], field[5] == 60 ? 59 : field[5], nanos);
        OffsetDateTime first = local.atOffset(zone(group(match, 8)));
        Instant last = given > PRECISIONS.size() || midnight
                ? first.toInstant()
                : first.plus(1, PRECISIONS.get(given - 1)).toInstant().minusMillis(1);
        return first.toInstant().isBefore(EARLIEST) || last.isAfter(LATEST)
                ? Unreadable.IMPOSSIBLE
                : new Span(first.toInstant(), last, false, iso);
    }

    private static @Nullable String group(Matcher match, int number) {
        return number <= match.groupCount() ? match.group(number) : null;
    }

    private static ZoneOffset zone(@Nullable String written) {
        int sign = written == null ? -1 : Math.max(written.indexOf('+'), written.indexOf('-'));
        return written == null || sign < 0 ? ZoneOffset.UTC : ZoneOffset.of(written.substring(sign));
    }
}
