package dev.stemma.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import dev.stemma.check.CrossCheck;
import dev.stemma.check.Cycles;
import dev.stemma.spark.Fact.Kind;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;

/**
 * Finds the objects that derive from themselves. Edges at the ends of chains are dropped while that shrinks the graph
 * by a quarter. The rest is searched by one task if it is small, or else by one task for each component.
 */
final class Derivations {
    private static final long MOST_IN_ONE_TASK = 1_000_000;

    private Derivations() {}

    static Dataset<Row> cycles(Workspace work, FactTable facts, Aliases aliases, Rules rules) {
        Dataset<Row> edges = aliases.widen(
                        facts.of(Kind.LINK).where(col("property").equalTo(Terms.DERIVED_FROM.getURI())))
                .select("subject", "object");
        return facts.of(Kind.DESCRIBED)
                .join(cyclic(work, edges, MOST_IN_ONE_TASK), "subject", "left_semi")
                .select(col("subject"), Fact.place())
                .flatMap(
                        (FlatMapFunction<Row, Row>) row ->
                                Fact.spanning(CrossCheck.cycle(Fact.place(row.getStruct(1))), row.getString(0), rules),
                        Fact.ROWS);
    }

    /** The {@code subject}s that lie on a cycle. */
    static Dataset<Row> cyclic(Workspace work, Dataset<Row> stated, long mostInOneTask) {
        Dataset<Row> edges = work.keep(stated.distinct());
        long left = edges.count();
        for (long before = Long.MAX_VALUE; left > mostInOneTask && left < before - before / 4; ) {
            before = left;
            edges = work.keep(
                    edges.join(edges.select(col("object").as("subject")).distinct(), "subject", "left_semi")
                            .join(edges.select(col("subject").as("object")).distinct(), "object", "left_semi"));
            left = edges.count();
        }
        Dataset<Row> parts = left > mostInOneTask ? Components.label(work, edges) : edges.withColumn("part", lit(""));
        return parts.groupByKey((MapFunction<Row, String>) row -> row.getAs("part"), Encoders.STRING())
                .flatMapGroups(
                        (FlatMapGroupsFunction<String, Row, String>) (part, rows) -> search(rows), Encoders.STRING())
                .toDF("subject");
    }

    private static Iterator<String> search(Iterator<Row> edges) {
        Map<String, List<String>> sources = new HashMap<>();
        edges.forEachRemaining(edge -> sources.computeIfAbsent(edge.getAs("subject"), absent -> new ArrayList<>(1))
                .add(edge.getAs("object")));
        List<String> members = new ArrayList<>();
        Cycles.find(sources.keySet(), each -> sources.getOrDefault(each, List.of()), (member, cyclic) -> {
            if (cyclic) {
                members.add(member);
            }
        });
        return members.iterator();
    }
}
