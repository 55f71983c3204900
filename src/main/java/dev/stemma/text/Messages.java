package dev.stemma.text;

import dev.stemma.api.Language;
import dev.stemma.api.Phrase;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A set of messages in every language: {@code messages/NAME_en.properties} and its siblings. */
public final class Messages {
    // MessageFormat would swallow apostrophes and regroup the digits of line numbers.
    private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");

    private final Map<Language, Properties> texts = new EnumMap<>(Language.class);

    public Messages(String name) {
        for (Language language : Language.values()) {
            String path = "/dev/stemma/messages/" + name + "_" + language.tag() + ".properties";
            try (InputStream in = Objects.requireNonNull(Messages.class.getResourceAsStream(path), path)) {
                Properties properties = new Properties();
                properties.load(new InputStreamReader(in, StandardCharsets.UTF_8));
                texts.put(language, properties);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Fills {@code {0}}, {@code {1}} and so on. An argument that is a {@link Phrase} is given in the language. */
    public String text(Language language, String key, Object... arguments) {
        String pattern = Objects.requireNonNull(
                Objects.requireNonNull(texts.get(language)).getProperty(key), key);
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (Matcher place = PLACE.matcher(pattern); place.find(); done = place.end()) {
            Object argument = arguments[pattern.charAt(place.start() + 1) - '0'];
            text.append(pattern, done, place.start())
                    .append(argument instanceof Phrase phrase ? phrase.in(language) : argument.toString());
        }
        return text.append(pattern, done, pattern.length()).toString();
    }

    public boolean has(String key) {
        return texts.values().stream().allMatch(each -> each.containsKey(key));
    }

    public Phrase phrase(String key, Object... arguments) {
        return Phrase.of(language -> text(language, key, arguments));
    }
}
