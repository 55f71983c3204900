package dev.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stemma.api.StemmaException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.util.regex.Pattern;

/** A query, given as itself, as the name of a file, or as {@code -} for standard input. */
final class QueryText {
    private static final int MOST_MEGABYTES = 16;
    // Every query has a brace, but for a bare DESCRIBE.
    private static final Pattern SPARQL =
            Pattern.compile("\\{|\\b(select|ask|construct|describe|prefix)[\\s<?*]", Pattern.CASE_INSENSITIVE);

    private QueryText() {}

    static String of(String argument, Console console) {
        try {
            if (argument.equals("-")) {
                return read(console.environment().in(), argument, console);
            }
            // Unlike Path, File takes any text.
            File file = new File(argument);
            if (file.exists() && !file.isDirectory()) {
                try (InputStream in = Files.newInputStream(file.toPath())) {
                    return read(in, argument, console);
                }
            }
        } catch (IOException e) {
            throw new StemmaException(Failures.explain(e, console), e);
        }
        if (!SPARQL.matcher(argument).find()) {
            throw new StemmaException(console.text("query.neither", argument));
        }
        return argument;
    }

    private static String read(InputStream in, String name, Console console) throws IOException {
        byte[] bytes = in.readNBytes((MOST_MEGABYTES << 20) + 1);
        if (bytes.length > MOST_MEGABYTES << 20) {
            throw new StemmaException(console.text("query.too-large", name, MOST_MEGABYTES));
        }
        try {
            String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return text.indexOf(0xFEFF) == 0 ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw new StemmaException(console.text("query.not-utf8", name), e);
        }
    }
}
