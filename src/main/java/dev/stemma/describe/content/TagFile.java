package dev.stemma.describe.content;

import dev.stemma.api.Phrase;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** Reads the text files of a bag. */
final class TagFile {
    private static final int LONGEST_LINE = 1 << 16;

    private TagFile() {}

    /** Passes on each line that is not blank, with its number. Lines end in LF, CR or both. */
    static void lines(Path file, Charset encoding, Consumer<Phrase> faults, ObjIntConsumer<String> reader) {
        String name = String.valueOf(file.getFileName());
        int number = 1;
        try (BufferedReader in = new BufferedReader(
                new InputStreamReader(Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS), encoding))) {
            StringBuilder line = new StringBuilder();
            int c = 0;
            while (c >= 0) {
                int before = c;
                c = in.read();
                if (c >= 0 && c != '\n' && c != '\r') {
                    line.append(c == 0xFEFF && before == 0 ? "" : Character.toString((char) c));
                } else if (c != '\n' || before != '\r') {
                    if (line.indexOf("\uFFFD") >= 0) {
                        faults.accept(Listing.MESSAGES.phrase("bag-encoding", name, number, encoding.name()));
                    } else if (!line.toString().isBlank()) {
                        reader.accept(line.toString(), number);
                    }
                    line.setLength(0);
                    number++;
                }
                if (line.length() > LONGEST_LINE) {
                    faults.accept(Listing.MESSAGES.phrase("bag-long-line", name, number, LONGEST_LINE));
                    return;
                }
            }
        } catch (IOException e) {
            faults.accept(Listing.MESSAGES.phrase("about", name, Listing.unreadable(e)));
        }
    }

    /** The first value of each label, in lower case. An indented line goes on with the one before, and has none. */
    static Map<String, String> labels(Path file, Charset encoding, Consumer<Phrase> faults) {
        Map<String, String> labels = new HashMap<>();
        lines(file, encoding, faults, (line, number) -> {
            int colon = line.indexOf(':');
            if (colon > 0 && !Character.isWhitespace(line.charAt(0))) {
                labels.putIfAbsent(
                        line.substring(0, colon).strip().toLowerCase(Locale.ROOT),
                        line.substring(colon + 1).strip());
            }
        });
        return labels;
    }
}
