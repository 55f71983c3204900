package dev.stemma.read.table;

import dev.stemma.read.Source;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evidence of whether a whole CSV or TSV file is in one encoding. */
final class TableEncoding {
    final Charset charset;
    long lineBreaks;

    private final BitSet characters = new BitSet();
    private int previous;

    /** {@code word}: two Han or kana characters are adjacent somewhere. {@code kana}: two kana are. */
    private boolean word;

    private boolean kana;
    private boolean halfWidth;

    private TableEncoding(Charset charset) {
        this.charset = charset;
    }

    static List<String> candidates(byte[] bytes) {
        if (bytes.length > 1 && (bytes[0] == -1 || bytes[1] == 0)) {
            return List.of("UTF-16LE");
        }
        return bytes.length > 1 && (bytes[0] == -2 || bytes[0] == 0)
                ? List.of("UTF-16BE")
                : List.of("UTF-8", "GB18030", "windows-31j");
    }

    /** Null if the bytes are not in this encoding. */
    static @Nullable TableEncoding of(Source source, Charset charset) throws IOException {
        TableEncoding encoding = new TableEncoding(charset);
        char[] block = new char[1 << 15];
        try (Reader in = new InputStreamReader(source.open(), charset.newDecoder())) {
            char last = 0;
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                for (int i = 0; i < count; last = block[i++]) {
                    if (!Character.isHighSurrogate(block[i])) {
                        encoding.see(
                                Character.isLowSurrogate(block[i]) ? Character.toCodePoint(last, block[i]) : block[i]);
                    }
                }
            }
            return encoding;
        } catch (CharacterCodingException e) {
            return null;
        }
    }

    private void see(int c) {
        if (c > 127) {
            characters.set(c);
            word = word || (isWordPart(c) && isWordPart(previous));
            kana |= isKana(c) && isKana(previous);
            halfWidth |= (c >= 0xff61 && c <= 0xff9f) || (c >= 0xe000 && c <= 0xf8ff);
        } else if (c == '\r' || (c == '\n' && previous != '\r')) {
            lineBreaks++;
        }
        previous = c;
    }

    private static boolean isWordPart(int c) {
        return isKana(c) || Character.UnicodeScript.of(c) == Character.UnicodeScript.HAN;
    }

    private static boolean isKana(int c) {
        return c >= 0x3041 && c <= 0x30fc;
    }

    /**
     * Whether the decoded text is plausible. Most bytes are valid in both GB18030 and Shift JIS, so decoding proves
     * little. Chinese read as Shift JIS gives half-width kana. Japanese, Cyrillic and Western text read as GB18030
     * gives rare characters, and Korean uses only the first half of the common ones.
     */
    boolean isLikely(boolean alone) {
        if (!word) {
            return false;
        }
        if (!charset.name().equals("GB18030")) {
            return kana || (alone && !halfWidth);
        }
        Charset chinese = Charset.forName("GB18030");
        List<byte[]> codes = characters.stream()
                .mapToObj(c -> Character.toString(c).getBytes(chinese))
                .toList();
        long everyday = codes.stream()
                .filter(code -> within(code, 0xa1, 0xa3) || within(code, 0xb0, 0xd7))
                .count();
        boolean korean = codes.size() >= 10 && codes.stream().allMatch(code -> within(code, 0xb0, 0xc8));
        return !korean && (kana ? alone || everyday > 0 : everyday * 3 >= codes.size() * 2L);
    }

    /** GB 2312 has its punctuation in rows A1 to A3, and its everyday characters in B0 to D7. */
    private static boolean within(byte[] code, int firstRow, int lastRow) {
        return code.length == 2
                && (code[0] & 0xff) >= firstRow
                && (code[0] & 0xff) <= lastRow
                && (code[1] & 0xff) > 0xa0;
    }
}
