package dev.stemma.spark;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.apache.spark.sql.SparkSession;

/** One Spark in local mode for all tests, on loopback and with no web interface. */
final class Sparks {
    record Ending(int code, String out, String err) {}

    private Sparks() {}

    static SparkSession session() {
        return SparkSession.builder()
                .master("local[2,3]")
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                // On so little data, planning and generating code would take most of the time.
                .config("spark.sql.adaptive.enabled", false)
                .config("spark.sql.autoBroadcastJoinThreshold", -1)
                .config("spark.sql.constraintPropagation.enabled", false)
                .config("spark.sql.artifact.isolation.enabled", false)
                .config("spark.sql.dataFrameQueryContext.enabled", false)
                .config("spark.sql.codegen.wholeStage", false)
                .config("spark.sql.codegen.cache.maxEntries", 2000)
                .config("spark.hadoop.fs.vault.impl", Vault.class.getName())
                .getOrCreate();
    }

    static Ending run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = SparkMain.run(
                Sparks::session,
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Ending(code, out.toString(), err.toString());
    }
}
