package dev.stemma.render;

import java.io.IOException;
import java.io.Writer;

/** For JSON, Turtle and TSV, where a Unicode escape means the same as its character and is safe on a terminal. */
final class EscapingWriter extends Writer {
    private final Writer out;

    EscapingWriter(Writer out) {
        this.out = out;
    }

    @Override
    public void write(char[] characters, int offset, int length) throws IOException {
        out.write(Terminal.harmlessLines(new String(characters, offset, length)));
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        flush();
    }
}
