package dev.stemma.read.table;

import dev.stemma.read.Source;
import dev.stemma.read.Unreadable;
import dev.stemma.vocab.Cell;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** CSV and TSV. The encoding and the separator are found by trying each until the headers are recognised. */
record Delimited(Source source, TableEncoding encoding, char separator) implements Sheet {
    private static final Pattern PREAMBLE = Pattern.compile("\\A\uFEFF?(?:\"?sep=(.)\"?(?=[\r\n]))?");
    private static final int LONGEST_PREAMBLE = 16;
    private static final int LONGEST_ROW = 64 << 20;

    static boolean hasKnownHeader(byte[] start) throws IOException {
        for (String charset : TableEncoding.candidates(start)) {
            if (separator(new String(start, charset)) != 0) {
                return true;
            }
        }
        return false;
    }

    static Delimited of(Source source, byte[] start) throws IOException {
        List<Delimited> readings = new ArrayList<>();
        for (String charset : TableEncoding.candidates(start)) {
            char separator = separator(new String(start, charset));
            TableEncoding encoding = separator == 0 ? null : TableEncoding.of(source, Charset.forName(charset));
            if (encoding != null && charset.startsWith("UTF")) {
                return new Delimited(source, encoding, separator).withinLimits();
            } else if (encoding != null) {
                readings.add(new Delimited(source, encoding, separator));
            }
        }
        List<Delimited> likely = readings.stream()
                .filter(each -> each.encoding.isLikely(readings.size() == 1))
                .toList();
        if (likely.size() != 1) {
            throw new Unreadable(0, "table-encoding", null);
        }
        return likely.get(0).withinLimits();
    }

    /** Too many rows are refused before any work is spent on them. */
    private Delimited withinLimits() throws IOException {
        if (encoding.lineBreaks > Cell.ROWS) {
            read(row -> true);
        }
        return this;
    }

    private static char separator(String start) throws IOException {
        Matcher preamble = PREAMBLE.matcher(start);
        String candidates = preamble.lookingAt() && preamble.group(1) != null ? preamble.group(1) : ",\t;|";
        for (int i = 0; i < candidates.length(); i++) {
            char separator = candidates.charAt(i);
            List<Row> rows = new ArrayList<>();
            if (separator != '"') {
                parse(
                        new StringReader(start),
                        separator,
                        false,
                        row -> rows.add(row) && rows.size() < Header.ROWS_SEARCHED);
            }
            if (!Header.find(null, rows, null).isEmpty()) {
                return separator;
            }
        }
        return 0;
    }

    @Override
    public @Nullable String name() {
        return null;
    }

    @Override
    public void read(Sink sink) throws IOException {
        try (Reader text = new InputStreamReader(source.open(), encoding.charset.newDecoder())) {
            parse(text, separator, true, sink);
        }
    }

    /**
     * With {@code whole} false the text is only the start of a file and may end inside a quote, which is then no error.
     */
    private static void parse(Reader text, char separator, boolean whole, Sink sink) throws IOException {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        RowLimit limited = new RowLimit(afterPreamble(text));
        try (CSVParser parser = CSVParser.parse(limited, format)) {
            Iterator<CSVRecord> records = parser.iterator();
            for (int number = 1; hasNext(records, number, whole); number++) {
                limited.count = 0;
                CSVRecord record = records.next();
                Row row = new Row(number);
                row.width = record.size();
                for (int i = 0; i < record.size() && (whole || i < Cell.COLUMNS); i++) {
                    String cell = record.get(i);
                    row.put(i + 1, cell);
                    row.swallowedRow |= (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                            && StringUtils.countMatches(cell, separator) >= record.size() - 1;
                }
                if (!row.cells.isEmpty() && !sink.accept(row)) {
                    return;
                }
            }
        }
    }

    private static boolean hasNext(Iterator<CSVRecord> records, int number, boolean whole) throws IOException {
        try {
            return records.hasNext();
        } catch (UncheckedIOException e) {
            if (!(e.getCause() instanceof CSVException)) {
                throw e.getCause();
            }
            if (whole) {
                throw new Unreadable(number, "table-quote", null);
            }
            return false;
        }
    }

    /** Skips a byte-order mark and Excel's {@code sep=;}, but not the end of that line, which counts as a row. */
    private static Reader afterPreamble(Reader text) throws IOException {
        BufferedReader in = new BufferedReader(text, 1 << 15);
        char[] start = new char[LONGEST_PREAMBLE];
        in.mark(LONGEST_PREAMBLE);
        Matcher preamble = PREAMBLE.matcher(new String(start, 0, Math.max(0, in.read(start))));
        in.reset();
        in.read(start, 0, preamble.lookingAt() ? preamble.end() : 0);
        return in;
    }

    /** Limits the length of a row, since an unclosed quote would read the rest of the file into memory. */
    private static final class RowLimit extends FilterReader {
        long count;

        RowLimit(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (count > LONGEST_ROW) {
                throw new CSVException("The row does not end");
            }
            int read = super.read(buffer, offset, length);
            count += read;
            return read;
        }
    }
}
