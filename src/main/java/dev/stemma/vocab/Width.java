package dev.stemma.vocab;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Chinese and Japanese input methods give letters in two widths, which mean the same. */
public final class Width {
    private static final char IDEOGRAPHIC_SPACE = '\u3000';
    private static final Pattern FORMS = Pattern.compile("[\\u3000\\uFF01-\\uFFEE]+");

    private Width() {}

    /** Latin letters, digits, signs and spaces become narrow, and katakana wide. Unlike NFKC, it leaves ① and ™. */
    public static String fold(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == IDEOGRAPHIC_SPACE || text.charAt(i) > '\uFF00') {
                String folded = FORMS.matcher(text)
                        .replaceAll(run ->
                                Matcher.quoteReplacement(Normalizer.normalize(run.group(), Normalizer.Form.NFKC)));
                // A half-width voicing mark joins the kana before it.
                return Normalizer.normalize(folded, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** For comparing texts in which neither width nor case counts. */
    public static String foldWithCase(String text) {
        return fold(text).toLowerCase(Locale.ROOT);
    }
}
