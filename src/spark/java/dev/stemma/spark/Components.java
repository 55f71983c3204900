package dev.stemma.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.xxhash64;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Finds the connected components of a graph by contraction. In each round every node joins the neighbour with the least
 * hash, so that the rounds grow only with the logarithm of the longest chain.
 */
final class Components {
    private Components() {}

    /** Adds to each edge, of a {@code subject} and an {@code object}, the name of its {@code part}. */
    static Dataset<Row> label(Workspace work, Dataset<Row> edges) {
        List<Dataset<Row>> rounds = new ArrayList<>();
        Dataset<Row> between = edges.select("subject", "object");
        while (!between.isEmpty()) {
            Dataset<Row> leaders = work.keep(between.select(
                            explode(array("subject", "object")).as("node"),
                            array("subject", "object").as("ends"))
                    .select(col("node"), explode(col("ends")).as("near"))
                    .groupBy("node")
                    .agg(min(struct(xxhash64(col("near"), lit(rounds.size())), col("near")))
                            .getField("near")
                            .as("leader")));
            rounds.add(leaders);
            between = work.keep(follow(follow(between, "subject", leaders), "object", leaders)
                    .where(col("subject").notEqual(col("object")))
                    .distinct());
        }
        // From the last round back, since the later tables are the small ones.
        Dataset<Row> last = rounds.remove(rounds.size() - 1);
        Collections.reverse(rounds);
        for (Dataset<Row> leaders : rounds) {
            last = work.keep(follow(leaders.toDF("start", "end"), "end", last)
                    .select(col("start").as("node"), col("end").as("leader")));
        }
        return follow(edges.withColumn("part", col("subject")), "part", last);
    }

    private static Dataset<Row> follow(Dataset<Row> rows, String column, Dataset<Row> leaders) {
        return rows.join(leaders.toDF(column, "leader"), column, "left")
                .withColumn(column, coalesce(col("leader"), col(column)))
                .drop("leader");
    }
}
