package dev.stemma.describe;

import dev.stemma.api.DescribeResult.Notice;
import dev.stemma.describe.content.Inspection;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;

/**
 * How one profile describes content.
 *
 * @param <T> what it learns from inside a file
 */
public interface Style<T> {
    String profile();

    /** Called on many threads at once. */
    Inspection.Reader<T> reader();

    /** Writes one document. What is wrong or missing goes to {@code notices}. */
    void write(List<Accession<T>> accessions, Writer out, Consumer<Notice> notices) throws IOException;
}
