package dev.stemma.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DerivationsTest {
    /** Two cycles with the bridge e between them, a third apart, a loop, and chains that lead nowhere. */
    private static final String EDGES = "ab bc cd da de ef fg gf hi ij jh kk la mn no pq rs tu";

    @Test
    void tooManyEdgesForOneTaskAreTrimmedAndSplit(@TempDir Path temporary) throws IOException {
        SparkSession spark = Sparks.session();
        Workspace work = new Workspace(
                spark, OutputFolder.create(new Hadoop(spark), temporary.toString(), "examples", Language.EN));
        work.shuffleInto(2);
        Dataset<Row> edges = spark.createDataFrame(
                Arrays.stream(EDGES.split(" "))
                        .map(edge -> RowFactory.create(edge.substring(0, 1), edge.substring(1)))
                        .toList(),
                StructType.fromDDL("subject string, object string"));

        assertThat(Derivations.cyclic(work, edges, 2).as(Encoders.STRING()).collectAsList())
                .containsExactlyInAnyOrder("a", "b", "c", "d", "f", "g", "h", "i", "j", "k");
    }
}
