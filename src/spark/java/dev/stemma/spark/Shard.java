package dev.stemma.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stemma.spark.Fact.Kind;
import dev.stemma.store.tdb.Spelling;
import dev.stemma.vocab.QuadLine;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collections;
import java.util.Iterator;
import java.util.Locale;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/**
 * One task's file of N-Quads. It is written under a name of this attempt's own, and counts only once Spark has accepted
 * the {@link Fact} that names it. So a task that fails, or runs twice, adds nothing.
 */
final class Shard {
    private final OutputFolder output;
    private final String draft = OutputFolder.WORK + "/shards/" + UUID.randomUUID();
    private final String name;
    private @Nullable Writer out;
    private long lines;

    Shard(OutputFolder output, String stem) {
        this.output = output;
        name = String.format(Locale.ROOT, "%s-%05d.nq.gz", stem, TaskContext.getPartitionId());
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> IOUtils.closeQuietly(out));
    }

    static String line(Node graph, Triple triple) {
        return QuadLine.of(
                Quad.create(graph, triple.getSubject(), triple.getPredicate(), Spelling.stored(triple.getObject())));
    }

    /** Writes the first column, and returns the facts that name the files. */
    static Dataset<Row> write(Dataset<Row> lines, OutputFolder output, String stem) {
        return lines.mapPartitions(
                (MapPartitionsFunction<Row, Row>) rows -> {
                    Shard shard = new Shard(output, stem);
                    rows.forEachRemaining(row -> shard.write(row.getString(0)));
                    return Iter.map(shard.finish(), Fact::row);
                },
                Fact.ROWS);
    }

    void write(String line) {
        try {
            if (out == null) {
                out = new BufferedWriter(
                        new OutputStreamWriter(new GZIPOutputStream(output.write(draft), 1 << 16), UTF_8), 1 << 16);
            }
            out.append(line).append('\n');
            lines++;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Nothing, if no line was written. */
    Iterator<Fact> finish() {
        if (out == null) {
            return Collections.emptyIterator();
        }
        Uncheck.run(out::close);
        return Iter.of(Fact.of(Kind.SHARD, null, draft, name, lines));
    }
}
