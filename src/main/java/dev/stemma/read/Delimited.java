package dev.stemma.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** CSV and TSV. The encoding and the separator are those that make the headers known. */
final class Delimited {
    private static final Pattern SEPARATOR = Pattern.compile("\\A\"?sep=.\"?(?=[\r\n])");
    private static final Pattern KANA = Pattern.compile("[\\u3041-\\u30fa]{2}");
    private static final int START = 1 << 16;

    private Delimited() {}

    static List<Sheet> read(byte[] bytes) throws IOException {
        List<Sheet> readings = new ArrayList<>();
        for (String name : encodings(bytes)) {
            Charset charset = Charset.forName(name);
            String text;
            try {
                text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            } catch (CharacterCodingException e) {
                continue;
            }
            text = text.startsWith("\uFEFF") ? text.substring(1) : text;
            char separator = separator(text);
            if (separator != 0) {
                readings.add(parse(text, separator, true));
            }
            if (name.equals("UTF-8") && separator != 0) {
                return readings;
            }
        }
        if (readings.isEmpty() && separator(new String(bytes, StandardCharsets.ISO_8859_1)) == 0) {
            return readings;
        }
        // Under ASCII headers, Western text too may pass for Chinese or Japanese: only runs of it are evidence.
        List<Sheet> likely = readings.stream()
                .filter(sheet -> readings.size() == 1
                        ? encodings(bytes).size() == 1
                                || Pattern.compile("[\\u3041-\\u30fa\\u4e00-\\u9fff]{2}")
                                        .matcher(sheet.rows().toString())
                                        .find()
                        : KANA.matcher(sheet.rows().toString()).find() || isEverydayChinese(sheet))
                .toList();
        if (likely.size() != 1) {
            throw new Unreadable(0, "table-encoding", null);
        }
        return likely;
    }

    private static boolean isEverydayChinese(Sheet sheet) {
        String text = sheet.rows().toString();
        return Charset.forName("GB2312").newEncoder().canEncode(text)
                && Pattern.compile("\\p{IsHan}{2}").matcher(text).find();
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
                SEPARATOR.matcher(start).find() ? String.valueOf(start.charAt(start.indexOf('=') + 1)) : ",\t;";
        for (int i = 0; i < candidates.length(); i++) {
            char separator = candidates.charAt(i);
            if (separator != '"' && !Header.find(parse(start, separator, false)).isEmpty()) {
                return separator;
            }
        }
        return 0;
    }

    private static Sheet parse(String text, char separator, boolean whole) throws IOException {
        Sheet sheet = new Sheet(0, "");
        CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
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
