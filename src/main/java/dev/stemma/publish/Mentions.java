package dev.stemma.publish;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds private words in text, whatever their case, width, spacing or URL escapes. */
final class Mentions {
    /** In bytes of UTF-8. A shorter word, such as "1", cannot be told from other uses of it. */
    private static final int SHORTEST = 4;

    /** A word this long counts even inside a longer one, where it cannot stand by chance. */
    private static final int UNMISTAKABLE = 16;

    private static final Pattern SPACE = Pattern.compile("(?U)\\s+");
    private static final Pattern ESCAPE = Pattern.compile("[%~](\\p{XDigit}{2})");
    private static final Pattern NO_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

    private final Set<String> words = new HashSet<>();
    private final Map<String, Set<Integer>> lengths = new HashMap<>();

    void add(String word) {
        String plain = plain(word);
        if (plain.length() > 1 && plain.getBytes(StandardCharsets.UTF_8).length >= SHORTEST && words.add(plain)) {
            lengths.computeIfAbsent(plain.substring(0, 2), absent -> new HashSet<>())
                    .add(plain.length());
        }
    }

    boolean in(String text) {
        return !words.isEmpty() && (scan(plain(text)) || (ESCAPE.matcher(text).find() && scan(plain(decoded(text)))));
    }

    private boolean scan(String text) {
        for (int start = 0; start + 2 <= text.length(); start++) {
            for (int length : lengths.getOrDefault(text.substring(start, start + 2), Set.of())) {
                int end = start + length;
                if (end <= text.length()
                        && (length >= UNMISTAKABLE || (isBreak(text, start) && isBreak(text, end)))
                        && words.contains(text.substring(start, end))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** So that page-1 is not found in page-10. */
    private static boolean isBreak(String text, int at) {
        if (at == 0 || at == text.length()) {
            return true;
        }
        char before = text.charAt(at - 1);
        char after = text.charAt(at);
        return !(Character.isDigit(before) && Character.isDigit(after))
                && !(before >= 'a' && before <= 'z' && after >= 'a' && after <= 'z');
    }

    private static String plain(String text) {
        return SPACE.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    static String decoded(String text) {
        String escaped =
                ESCAPE.matcher(NO_ESCAPE.matcher(text).replaceAll("%25")).replaceAll("%$1");
        return URLDecoder.decode(escaped.replace("+", "%2B"), StandardCharsets.UTF_8);
    }
}
