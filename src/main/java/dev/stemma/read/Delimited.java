package dev.stemma.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** CSV and TSV. The encoding and the separator are those that make the headers known. */
final class Delimited {
    private record Reading(String charset, String text, char separator) {}

    private static final Pattern SEPARATOR = Pattern.compile("\\A\"?sep=.\"?(?=[\r\n])");
    private static final Pattern WORD = Pattern.compile("[\\p{IsHan}\\u3041-\\u30fc]{2}");
    private static final Pattern KANA = Pattern.compile("[\\u3041-\\u30fc]{2}");
    private static final Pattern HALF_WIDTH = Pattern.compile("[\\uff61-\\uff9f\\ue000-\\uf8ff]");
    private static final int START = 1 << 16;

    private Delimited() {}

    static boolean hasKnownHeader(byte[] bytes) throws IOException {
        for (String charset : encodings(bytes)) {
            if (separator(unmarked(new String(bytes, 0, Math.min(bytes.length, START), charset))) != 0) {
                return true;
            }
        }
        return false;
    }

    static Sheet read(byte[] bytes) throws IOException {
        List<Reading> readings = new ArrayList<>();
        for (String charset : encodings(bytes)) {
            try {
                String text = unmarked(Charset.forName(charset)
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString());
                char separator = separator(text);
                if (separator != 0 && charset.startsWith("UTF")) {
                    return parse(text, separator, true);
                } else if (separator != 0) {
                    readings.add(new Reading(charset, text, separator));
                }
            } catch (CharacterCodingException e) {
                // Not in this encoding.
            }
        }
        List<Reading> likely = readings.stream()
                .filter(each -> isLikely(each, readings.size() == 1))
                .toList();
        if (likely.size() != 1) {
            throw new Unreadable(0, "table-encoding", null);
        }
        return parse(likely.get(0).text(), likely.get(0).separator(), true);
    }

    /**
     * Most bytes of either legacy encoding are valid in the other, and so is much Western text. Read wrongly, Chinese
     * comes out as half-width kana, Japanese, Cyrillic and Western text as rare characters, and Korean as only half
     * of the everyday ones.
     */
    private static boolean isLikely(Reading reading, boolean alone) {
        String text = reading.text();
        if (!WORD.matcher(text).find()) {
            return false;
        }
        if (!reading.charset().equals("GB18030")) {
            return KANA.matcher(text).find()
                    || (alone && !HALF_WIDTH.matcher(text).find());
        }
        Charset chinese = Charset.forName("GB18030");
        List<byte[]> codes = text.codePoints()
                .filter(c -> c > 127)
                .distinct()
                .mapToObj(c -> Character.toString(c).getBytes(chinese))
                .toList();
        long everyday = codes.stream()
                .filter(code -> within(code, 0xa1, 0xa3) || within(code, 0xb0, 0xd7))
                .count();
        boolean korean = codes.size() >= 10 && codes.stream().allMatch(code -> within(code, 0xb0, 0xc8));
        boolean kana = KANA.matcher(text).find();
        return !korean && (kana ? alone || everyday > 0 : everyday * 3 >= codes.size() * 2L);
    }

    /** GB 2312 has its punctuation in rows A1 to A3, and its everyday characters in B0 to D7. */
    private static boolean within(byte[] code, int firstRow, int lastRow) {
        return code.length == 2
                && (code[0] & 0xff) >= firstRow
                && (code[0] & 0xff) <= lastRow
                && (code[1] & 0xff) > 0xa0;
    }

    private static String unmarked(String text) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static List<String> encodings(byte[] bytes) {
        if (bytes.length > 1 && (bytes[0] == -1 || bytes[1] == 0)) {
            return List.of("UTF-16LE");
        }
        return bytes.length > 1 && (bytes[0] == -2 || bytes[0] == 0)
                ? List.of("UTF-16BE")
                : List.of("UTF-8", "GB18030", "windows-31j");
    }

    private static char separator(String text) throws IOException {
        String start = text.substring(0, Math.min(text.length(), START));
        String candidates =
                SEPARATOR.matcher(start).find() ? String.valueOf(start.charAt(start.indexOf('=') + 1)) : ",\t;|";
        for (int i = 0; i < candidates.length(); i++) {
            char separator = candidates.charAt(i);
            if (separator != '"'
                    && !Header.find(parse(start, separator, false), null).isEmpty()) {
                return separator;
            }
        }
        return 0;
    }

    private static Sheet parse(String text, char separator, boolean whole) throws IOException {
        Sheet sheet = new Sheet(null);
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        int row = 0;
        try (CSVParser parser = CSVParser.parse(SEPARATOR.matcher(text).replaceFirst(""), format)) {
            for (CSVRecord record : parser) {
                row++;
                for (int i = 0; i < record.size() && (whole || i < Cell.COLUMNS); i++) {
                    sheet.put(row, i + 1, record.get(i));
                }
            }
        } catch (UncheckedIOException e) {
            if (whole) {
                throw new Unreadable(row + 1, "table-quote", null);
            }
        }
        return sheet;
    }
}
