package dev.stemma.read.table;

import dev.stemma.read.table.CellDoubt.Cause;
import dev.stemma.read.table.CellFormat.Shows;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text that a workbook's cell stands for, from what it holds and what its format shows. */
record CellValue(String text, @Nullable CellDoubt doubt) {
    private static final MathContext SHOWN_DIGITS = new MathContext(15);
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,400}(\\.\\d{0,400})?|\\.\\d{1,400})([Ee][+-]?\\d{1,3})?");
    private static final Pattern ISO_DATE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(T00:00(:00(\\.0+)?)?Z?|(T.*))?");
    private static final int LAST_DAY = 2_958_465;
    private static final int DAY_SECONDS = 86_400;

    static CellValue doubtful(String text, Cause cause, String found) {
        return new CellValue(text, new CellDoubt(cause, found));
    }

    static CellValue error(String text) {
        return doubtful(text, Cause.ERROR, text);
    }

    static CellValue ofIsoDate(String value, CellFormat format) {
        Matcher date = ISO_DATE.matcher(value);
        if (!date.matches()) {
            return new CellValue(value, null);
        }
        return date(
                date.group(5) == null ? date.group(1) : value,
                format.sectionFor(LAST_DAY).shows());
    }

    static CellValue ofNumber(String value, CellFormat format, boolean from1904) {
        if (!NUMBER.matcher(value).matches()) {
            return error(value);
        }
        BigDecimal number = new BigDecimal(value);
        double days = number.doubleValue();
        CellFormat.Section section = format.sectionFor(days);
        Shows shows = section.shows();
        if (shows != Shows.NUMBER && days >= 0 && days < LAST_DAY + 1) {
            long seconds = Math.round(days * DAY_SECONDS);
            if (seconds >= DAY_SECONDS && shows != Shows.DURATION) {
                return date(iso(seconds, from1904), shows);
            } else if (shows == Shows.TIME || shows == Shows.DURATION) {
                return new CellValue(
                        String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60),
                        null);
            }
            // A formula that refers to a blank cell gives day 0. Keep it as a number, so that it is not read as a date.
        }
        boolean isLong = number.precision() - number.scale() > SHOWN_DIGITS.getPrecision();
        String plain = (isLong && number.scale() == 0 ? number : number.round(SHOWN_DIGITS))
                .stripTrailingZeros()
                .toPlainString();
        String text = !section.digits().isEmpty() && plain.matches("\\d+") ? laidOut(plain, section.digits()) : plain;
        return isLong ? doubtful(text, Cause.LONG_NUMBER, text) : new CellValue(text, null);
    }

    /** Lays the digits out in the pattern, from the right. The leftmost place takes any that are left over. */
    private static String laidOut(String number, List<String> places) {
        int first = 0;
        while (places.get(first).startsWith("\"")) {
            first++;
        }
        StringBuilder text = new StringBuilder();
        int left = number.length();
        for (int i = places.size() - 1; i >= 0; i--) {
            String place = places.get(i);
            if (place.startsWith("\"")) {
                text.insert(0, place.substring(1));
            } else if (left > 0) {
                int from = i == first ? 0 : left - 1;
                text.insert(0, number.substring(from, left));
                left = from;
            } else if (place.equals(CellFormat.ZERO)) {
                text.insert(0, '0');
            }
        }
        return text.toString();
    }

    private static String iso(long seconds, boolean from1904) {
        long day = seconds / DAY_SECONDS;
        // Excel counts a 29 February 1900 that never was.
        if (day == 60 && !from1904) {
            return "1900-02-29";
        }
        LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, day < 60 ? 31 : 30);
        LocalDateTime time = origin.atStartOfDay().plusSeconds(seconds);
        return time.format(
                time.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? DateTimeFormatter.ISO_LOCAL_DATE
                        : DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }

    /**
     * Excel holds a typed month or year as its first day. Any other day is data that the format hides, so it is
     * flagged.
     */
    private static CellValue date(String held, Shows shows) {
        String month = held.substring(0, "2000-01".length());
        String year = held.substring(0, "2000".length());
        boolean first = held.equals(month + "-01");
        return switch (shows) {
            case NUMBER, DAY -> new CellValue(held, null);
            case MONTH -> first ? new CellValue(month, null) : doubtful(month, Cause.PERIOD, held);
            case YEAR -> held.equals(year + "-01-01") ? new CellValue(year, null) : doubtful(year, Cause.PERIOD, held);
            case MONTH_OR_DAY ->
                first ? doubtful(month, Cause.MONTH_OR_DAY, held) : doubtful(held, Cause.DAY_OR_MONTH, held);
            case PART, TIME, DURATION -> doubtful(held, Cause.PARTLY_SHOWN, held);
        };
    }
}
