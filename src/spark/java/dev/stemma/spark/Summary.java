package dev.stemma.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import dev.stemma.api.Language;
import dev.stemma.api.Severity;
import dev.stemma.spark.Fact.Kind;
import dev.stemma.text.Messages;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** What a run did. */
record Summary(
        long converted, long copies, long skipped, long refused, long entities, long quads, List<Long> severities) {
    static final Messages MESSAGES = new Messages("spark");

    /** {@code passed} counts files skipped before the conversion, and {@code lost} duplicates of files that failed. */
    static Summary of(FactTable facts, Dataset<Row> findings, long passed, long lost, long quads) {
        Map<String, Long> counts = new HashMap<>();
        facts.of(Kind.CONVERTED, Kind.COPY, Kind.SKIPPED, Kind.REFUSED)
                .select(col("kind"), lit(1L).as("amount"))
                .union(facts.of(Kind.CONVERTED).select(lit("entities"), col("line")))
                .union(findings.select(col("severity"), lit(1L)))
                .groupBy("kind")
                .sum("amount")
                .collectAsList()
                .forEach(row -> counts.put(row.getString(0), row.getLong(1)));
        Function<String, Long> total = key -> counts.getOrDefault(key, 0L);
        return new Summary(
                total.apply(Kind.CONVERTED.name()),
                total.apply(Kind.COPY.name()) - lost,
                total.apply(Kind.SKIPPED.name()) + passed,
                total.apply(Kind.REFUSED.name()) + lost,
                total.apply("entities"),
                quads,
                Arrays.stream(Severity.values()).map(Severity::key).map(total).toList());
    }

    List<String> lines(Language language) {
        return List.of(
                MESSAGES.text(language, "converted", converted),
                MESSAGES.text(language, "copies", copies),
                MESSAGES.text(language, "skipped", skipped),
                MESSAGES.text(language, "refused", refused),
                MESSAGES.text(language, "entities", entities),
                MESSAGES.text(language, "quads", quads),
                MESSAGES.text(language, "findings", severities.toArray()));
    }
}
