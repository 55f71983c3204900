package dev.stemma.spark;

import java.io.IOException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The session, and the tables that one step leaves for the next. They are files, so a lost executor costs little. */
final class Workspace {
    private static final String PARTITIONS = "spark.sql.shuffle.partitions";

    private final SparkSession spark;
    private final OutputFolder output;
    private int tables;

    Workspace(SparkSession spark, OutputFolder output) {
        this.spark = spark;
        this.output = output;
    }

    SparkSession spark() {
        return spark;
    }

    JavaSparkContext context() {
        return JavaSparkContext.fromSparkContext(spark.sparkContext());
    }

    OutputFolder output() {
        return output;
    }

    /** How many tasks are needed if each takes {@code each} of the amount. At least one for each core. */
    int tasks(long amount, long each) {
        return (int) Math.max(context().defaultParallelism(), amount / each + 1);
    }

    /** Sets the number of shuffle partitions, unless the user has configured it. */
    void shuffleInto(int partitions) {
        if (!context().getConf().contains(PARTITIONS)) {
            spark.conf().set(PARTITIONS, partitions);
        }
    }

    long bytes() throws IOException {
        return output.bytes(OutputFolder.WORK + "/tables");
    }

    Dataset<Row> keep(Dataset<Row> rows) {
        return keep(rows, OutputFolder.WORK + "/tables/" + ++tables);
    }

    Dataset<Row> keep(Dataset<Row> rows, String name) {
        String path = output.path(name).toString();
        rows.write().parquet(path);
        // Spark reads the path as a glob, so its special characters are escaped.
        return spark.read().schema(rows.schema()).parquet(path.replaceAll("[\\\\{}\\[\\]*?]", "\\\\$0"));
    }
}
