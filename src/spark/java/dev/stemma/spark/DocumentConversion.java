package dev.stemma.spark;

import dev.stemma.check.Profiles;
import dev.stemma.graph.Admission;
import dev.stemma.graph.SurveyedDocument;
import dev.stemma.read.Unreadable;
import dev.stemma.spark.Fact.Kind;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/** Converts one task's files. Quads go straight into a shard, and all else is handed on as {@link Fact}s. */
final class DocumentConversion {
    private final InputFolder input;
    private final Rules rules;
    private final Profiles profiles;
    private final Shard shard;
    private @Nullable Staged staged;

    private DocumentConversion(InputFolder input, OutputFolder output, Rules rules) {
        this.input = input;
        this.rules = rules;
        profiles = rules.profiles();
        shard = new Shard(output, "quads/documents");
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> unstage());
    }

    static Dataset<Row> of(Dataset<Row> plan, InputFolder input, OutputFolder output, Rules rules) {
        return plan.mapPartitions(
                (MapPartitionsFunction<Row, Row>) rows -> new DocumentConversion(input, output, rules).run(rows),
                Fact.ROWS);
    }

    private Iterator<Row> run(Iterator<Row> files) {
        Iterator<Fact> last = Iter.of(shard).flatMap(Shard::finish);
        return Iter.concat(Iter.flatMap(files, this::take), last).map(Fact::row);
    }

    private Iterator<Fact> take(Row row) {
        unstage();
        Listed listed = Listed.of(row);
        Long units = row.getAs("units");
        Admission.Verdict<SurveyedDocument> verdict = admit(listed, row.getAs("sha256"), units != null);
        if (TaskContext.get().isInterrupted()) {
            throw new TaskKilledException();
        }
        String name = input.nameOf(listed.path());
        List<Fact> facts = new ArrayList<>();
        verdict.notes().forEach(note -> facts.add(Fact.note(name, note, rules.language())));
        SurveyedDocument document = verdict.prepared();
        if (document == null) {
            facts.add(Fact.of(verdict.refused() ? Kind.REFUSED : Kind.SKIPPED, null, name, null, 0));
            return facts.iterator();
        }
        Staged graph = staged;
        Kind kind = graph == null ? Kind.COPY : Kind.CONVERTED;
        String origin = input.volume().origin(listed.location());
        facts.add(Fact.of(kind, document.iri().getURI(), name, origin, document.entities()));
        if (graph == null) {
            return facts.iterator();
        }
        Iterator<Fact> all = Iter.concat(facts.iterator(), graph.facts());
        if (Objects.requireNonNull(units) > 1) {
            // Other tasks add to the same graph, so a shuffle must drop the quads that they share.
            return Iter.concat(all, Iter.map(graph.quads(), Fact::quad));
        }
        graph.quads().forEachRemaining(shard::write);
        return all;
    }

    private Admission.Verdict<SurveyedDocument> admit(Listed listed, @Nullable String sha256, boolean first) {
        try {
            return rules.admission()
                    .take(
                            input.file(listed),
                            listed.why(),
                            listed.pack(),
                            unit -> input.beside(listed.location()),
                            (document, unit) -> Uncheck.get(() -> convert(document, sha256, first)));
        } catch (UncheckedIOException e) {
            // Only a fault of the document refuses it. Anything else fails the task, so that Spark tries again.
            IOException cause = Objects.requireNonNull(e.getCause());
            if (!(cause instanceof Unreadable) && !InputFile.isLasting(cause)) {
                throw e;
            }
            unstage();
            return new Admission.Verdict<>(
                    null, true, List.of(Unreadable.of(cause, 0).note()), List.of());
        }
    }

    private SurveyedDocument convert(SurveyedDocument document, @Nullable String sha256, boolean first)
            throws IOException {
        if (!document.source().sha256().equals(sha256)) {
            throw new Unreadable(0, "changed", null);
        }
        if (first) {
            staged = new Staged(document, rules.language());
            staged.fill(profiles);
            // A large document is read from its file on each pass. This throws if the file has changed meanwhile.
            document.source().copyTo(OutputStream.nullOutputStream());
        }
        return document;
    }

    private void unstage() {
        if (staged != null) {
            staged.close();
            staged = null;
        }
    }
}
