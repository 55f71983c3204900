package dev.stemma.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number format of a workbook (ECMA-376 part 1, 18.8.30 and 18.8.31), as far as it bears on what a cell means. */
record CellFormat(List<Section> sections) {
    enum Shows {
        NUMBER,
        DAY,
        MONTH,
        YEAR,
        /** A month in Chinese Excel, and a day in Japanese. */
        MONTH_OR_DAY,
        /** Some part of a date that names no period, such as a day with no year. */
        PART,
        TIME,
        DURATION
    }

    /**
     * One section of a format code, which applies to the numbers that meet its condition.
     *
     * @param digits the places and literals of a code such as {@code 000-0000}, or nothing
     */
    record Section(Shows shows, List<String> digits, String operator, double bound) {
        private boolean takes(double number) {
            return operator.isEmpty() || operator.contains(number < bound ? "<" : number > bound ? ">" : "=");
        }
    }

    static final CellFormat GENERAL = of(Shows.NUMBER);

    /** Stands in {@link Section#digits} for a {@code 0} of the code. Every other item is a literal in quotes, or {@code #}. */
    static final String ZERO = "0";

    private static final Pattern TOKEN = Pattern.compile(
            "(?is)\"[^\"]*\"|\\[[^]]*]|[\\\\!_*].|general|g/[^;]*|am/pm|a/p|e[+-]|b[12]|y+|m+|d+|h+|s+|.");
    private static final Pattern CONDITION = Pattern.compile("\\[([<>=]{1,2}) *(-?\\d+(?:\\.\\d+)?)]");
    private static final int LONGEST_CODE = 1000;

    // The character sets of fonts.
    private static final int JAPANESE = 128;
    private static final int KOREAN = 129;
    private static final int SIMPLIFIED = 134;
    private static final int TRADITIONAL = 136;

    private static CellFormat of(Shows shows) {
        return new CellFormat(List.of(new Section(shows, List.of(), "", 0)));
    }

    /** The formats from 27 to 58 differ by language, which only the default font's character set tells. */
    static CellFormat builtIn(int id, int charset) {
        boolean eras = charset == JAPANESE || charset == TRADITIONAL;
        boolean korean = charset == KOREAN;
        boolean chinese = charset == SIMPLIFIED || charset == TRADITIONAL;
        return of(
                switch (id) {
                    case 14, 15, 22, 30, 31, 71, 72, 77, 81 -> Shows.DAY;
                    case 17, 74 -> Shows.MONTH;
                    case 16, 73 -> Shows.PART;
                    case 18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80 -> Shows.TIME;
                    case 46, 79 -> Shows.DURATION;
                    case 27, 36, 50, 57 -> eras || korean ? Shows.DAY : chinese ? Shows.MONTH : Shows.MONTH_OR_DAY;
                    case 28, 29, 51, 54, 58 -> eras ? Shows.DAY : Shows.PART;
                    case 34, 55 -> korean ? Shows.DAY : Shows.MONTH;
                    case 35, 56 -> korean ? Shows.DAY : chinese ? Shows.TIME : Shows.PART;
                    case 52 -> korean ? Shows.DAY : Shows.MONTH;
                    case 53 -> korean ? Shows.DAY : Shows.PART;
                    default -> Shows.NUMBER;
                });
    }

    static CellFormat of(String code) {
        List<Section> sections = new ArrayList<>();
        List<String> tokens = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(code.substring(0, Math.min(code.length(), LONGEST_CODE))); token.find(); ) {
            if (token.group().equals(";")) {
                sections.add(section(tokens));
                tokens.clear();
            } else {
                tokens.add(token.group());
            }
        }
        sections.add(section(tokens));
        return new CellFormat(sections);
    }

    /** The section for a number that is not negative. */
    Section sectionFor(double number) {
        for (Section section : sections) {
            if (section.takes(number)) {
                return section;
            }
        }
        return GENERAL.sections.get(0);
    }

    private static Section section(List<String> tokens) {
        Matcher condition = tokens.stream()
                .map(CONDITION::matcher)
                .filter(Matcher::matches)
                .findFirst()
                .orElse(null);
        return new Section(
                shows(tokens),
                digits(tokens),
                condition == null ? "" : condition.group(1),
                condition == null ? 0 : Double.parseDouble(condition.group(2)));
    }

    private static Shows shows(List<String> tokens) {
        StringBuilder fields = new StringBuilder();
        for (String written : tokens) {
            String token = written.toLowerCase(Locale.ROOT);
            if (token.matches("\\[(h+|m+|s+)]")) {
                return Shows.DURATION;
            } else if (token.matches("\\[\\$-(f800|x-sysdate)]")) {
                return Shows.DAY;
            } else if (token.matches("\\[\\$-(f400|x-systime)]")) {
                return Shows.TIME;
            }
            fields.append(field(token));
        }
        // Next to hours or seconds, m is minutes.
        String shown = fields.toString().replace("hm", "h").replace("ms", "s").replace('m', 'M');
        boolean year = shown.contains("y");
        boolean month = shown.contains("M");
        boolean day = shown.contains("d");
        if (year && (month || !day)) {
            return day ? Shows.DAY : month ? Shows.MONTH : Shows.YEAR;
        }
        return month || day || shown.contains("w") ? Shows.PART : shown.isEmpty() ? Shows.NUMBER : Shows.TIME;
    }

    /** One letter for each field of a date. {@code e}, {@code r} and {@code b} are the years of other calendars. */
    private static String field(String token) {
        if (token.matches("y+|[erb]")) {
            return "y";
        } else if (token.matches("d{3,}|a")) {
            return "w";
        } else if (token.matches("m{3,}")) {
            return "M";
        }
        return token.matches("[mdhs]+") ? token.substring(0, 1) : "";
    }

    /**
     * The digit pattern of a code such as {@code 000-0000}, by which a sheet keeps an inventory number's leading zeros.
     * Empty if the code has fewer than two zeros, or formats a quantity.
     */
    private static List<String> digits(List<String> tokens) {
        List<String> digits = new ArrayList<>();
        for (String token : tokens) {
            String literal = literal(token);
            if (token.matches("[0#]")) {
                digits.add(token);
            } else if (literal == null) {
                return List.of();
            } else {
                digits.add('"' + literal);
            }
        }
        return digits.stream().filter(ZERO::equals).count() > 1 ? digits : List.of();
    }

    private static @Nullable String literal(String token) {
        return switch (token.charAt(0)) {
            case '"' -> token.replace("\"", "");
            case '\\', '!' -> token.substring(1);
            case '[', '_', '*' -> "";
            default -> token.matches("[^.,%?@a-zA-Z]") ? token : null;
        };
    }
}
