package dev.stemma.search;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Makes texts that a reader would take for the same compare as the same. */
final class Folding {
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");

    private Folding() {}

    /** Without case, width or accents, and with hiragana as katakana. */
    static String fold(String text) {
        // Lower-casing whole words would give a final sigma that the same letters inside a word lack.
        StringBuilder folded = new StringBuilder(text.length());
        Normalizer.normalize(text, Normalizer.Form.NFKD)
                .codePoints()
                .filter(c -> c < 0x300 || c > 0x36F)
                .map(c -> c >= 0x3041 && c <= 0x3096 ? c + 0x60 : Character.toLowerCase(Character.toUpperCase(c)))
                .forEach(folded::appendCodePoint);
        return folded.toString();
    }

    /** A key that sorts {@code page-2} before {@code page-10}: each number gets its length in front. */
    static String sortKey(String folded) {
        return DIGITS.matcher(folded).replaceAll(number -> {
            String digits = number.group().replaceFirst("^0+(?=.)", "");
            return "0" + (char) ('a' + Math.min(digits.length(), 25)) + digits;
        });
    }
}
