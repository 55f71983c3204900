package dev.stemma.render;

import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** RFC 4180 CSV in which a spreadsheet finds no formula: such a cell gets an apostrophe in front. */
final class Csv {
    private static final String FORMULA_STARTS = "=+-@＝＋－＠";
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");
    // Spreadsheets in many locales split at semicolons and tabs too.
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]");

    private Csv() {}

    static void write(List<String> header, Iterator<List<String>> rows, Writer out) throws IOException {
        writeRow(header, out);
        while (rows.hasNext()) {
            writeRow(rows.next(), out);
        }
        out.flush();
    }

    static boolean looksLikeFormula(String value) {
        String start = value.stripLeading();
        return !start.isEmpty()
                && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0
                && !NUMBER.matcher(value).matches();
    }

    private static void writeRow(List<String> row, Writer out) throws IOException {
        String line = row.stream().map(Csv::cell).collect(Collectors.joining(","));
        // Readers skip a blank line, which would lose the row.
        out.write(line.isEmpty() && !row.isEmpty() ? "\"\"\r\n" : line + "\r\n");
    }

    private static String cell(String value) {
        String text = (looksLikeFormula(value) ? "'" : "") + Terminal.harmlessLines(value);
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
