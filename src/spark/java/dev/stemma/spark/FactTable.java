package dev.stemma.spark;

import dev.stemma.spark.Fact.Kind;
import java.util.Arrays;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Rows of {@link Fact}s. */
record FactTable(Dataset<Row> rows) {
    Dataset<Row> of(Kind first, Kind... more) {
        return rows.where(Arrays.stream(more).map(Kind::test).reduce(first.test(), Column::or));
    }
}
