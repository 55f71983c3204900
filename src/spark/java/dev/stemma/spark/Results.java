package dev.stemma.spark;

import static org.apache.spark.sql.functions.col;

import dev.stemma.api.Language;
import dev.stemma.read.Unreadable;
import dev.stemma.spark.Fact.Kind;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.graph.Triple;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;

/**
 * Writes the output.
 *
 * @param facts what the documents say
 * @param joined what follows from them together
 */
record Results(Workspace work, Rules rules, FactTable facts, FactTable joined) {
    /** {@code passed} is the number of files that were skipped before the conversion. */
    Summary write(int shards, long passed) throws IOException {
        Dataset<Row> converted = facts.of(Kind.CONVERTED);
        Dataset<Row> copies = facts.of(Kind.COPY);
        Dataset<Row> lost = work.keep(copies.join(converted.select("document").distinct(), "document", "left_anti"));
        Dataset<Row> paths = converted.unionByName(copies.join(lost, "subject", "left_anti"));

        Dataset<Row> linked = joined.rows().where(col("quad").isNotNull());
        Dataset<Row> shared =
                linked.select("quad").union(facts.of(Kind.QUAD).select("quad")).distinct();
        long quads = publish(facts.of(Kind.SHARD))
                + publish(Shard.write(shared.coalesce(shards), work.output(), "quads/joined"));
        publish(Shard.write(pathLines(paths, rules).coalesce(shards), work.output(), "paths/paths"));

        Dataset<Row> flaws = facts.of(Kind.FLAW).union(joined.of(Kind.FLAW, Kind.AWAITS, Kind.NEEDS));
        Dataset<Row> notes = facts.of(Kind.NOTE).union(refusals(lost, rules.language()));
        Dataset<Row> findings = work.keep(Findings.of(flaws, notes, converted, rules.language()), "findings");

        Summary summary = Summary.of(facts, findings, passed, lost.count(), quads);
        work.output().complete();
        return summary;
    }

    private static Dataset<Row> pathLines(Dataset<Row> files, Rules rules) {
        return files.select("document", "object")
                .map(
                        (MapFunction<Row, String>) row -> Shard.line(
                                rules.iris().paths(),
                                Triple.create(Terms.iri(row.getString(0)), St.PATH, Terms.text(row.getString(1)))),
                        Encoders.STRING())
                .toDF();
    }

    /** Refuses the duplicates of a file whose conversion failed. */
    private static Dataset<Row> refusals(Dataset<Row> lost, Language language) {
        return lost.map(
                (MapFunction<Row, Row>)
                        row -> Fact.note(row.getAs("subject"), new Unreadable(0, "io", null).note(), language)
                                .row(),
                Fact.ROWS);
    }

    /** Moves the shards to their places, and returns their count of lines. */
    private long publish(Dataset<Row> shards) {
        List<Row> all = shards.select("subject", "object", "line").collectAsList();
        all.parallelStream()
                .forEach(shard -> Uncheck.run(() -> work.output().move(shard.getString(0), shard.getString(1))));
        return all.stream().mapToLong(shard -> shard.getLong(2)).sum();
    }
}
