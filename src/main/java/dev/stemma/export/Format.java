package dev.stemma.export;

import dev.stemma.query.Graphs;
import java.io.IOException;
import java.io.Writer;

/** One form of export. The same graph gives the same text. */
public interface Format {
    void write(Graphs graphs, Selection selection, Losses losses, Writer out) throws IOException;
}
