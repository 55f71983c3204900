package dev.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stemma.api.Language;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;

/** The help in one language, under picocli's keys. A lookup by locale could fall back to the machine's language. */
final class HelpTexts {
    private HelpTexts() {}

    static ResourceBundle in(Language language) {
        String path = "/dev/stemma/messages/help_" + language.tag() + ".properties";
        try (InputStream in = Objects.requireNonNull(HelpTexts.class.getResourceAsStream(path), path)) {
            return new PropertyResourceBundle(new InputStreamReader(in, UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
