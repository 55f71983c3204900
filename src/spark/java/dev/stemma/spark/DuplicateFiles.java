package dev.stemma.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.sum;

import dev.stemma.files.FileEntry;
import dev.stemma.graph.Admission;
import dev.stemma.read.DocumentReader;
import dev.stemma.read.Source;
import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** Digests each file that may hold metadata, so that identical bytes are converted once in each unit of scope. */
final class DuplicateFiles {
    private static final StructType DIGESTED = StructType.fromDDL(Listed.COLUMNS + ", sha256 string, unit string");

    private final Dataset<Row> digested;
    private final Row totals;

    DuplicateFiles(Workspace work, InputFolder input, Rules rules, Dataset<Row> listed) {
        digested = work.keep(
                listed.flatMap((FlatMapFunction<Row, Row>) row -> digest(row, input, rules), Encoders.row(DIGESTED)));
        totals = digested.agg(count(lit(1)), coalesce(sum("size"), lit(0L))).first();
    }

    private static Iterator<Row> digest(Row row, InputFolder input, Rules rules) {
        Listed listed = Listed.of(row);
        String sha256;
        try {
            FileEntry file = input.file(listed);
            if (Admission.look(file, listed.why()) == DocumentReader.Look.OTHER) {
                return Collections.emptyIterator();
            }
            sha256 = Source.of(file).sha256();
        } catch (IOException e) {
            // Transient errors are thrown as IOError, so this one is permanent. The conversion meets it again and
            // reports it.
            sha256 = null;
        }
        String unit = sha256 == null ? null : rules.admission().scoping().unit(listed.pack(), sha256);
        return Iter.of(
                RowFactory.create(listed.location(), listed.path(), listed.why().name(), listed.size(), sha256, unit));
    }

    /** How many files may hold metadata, judged by their names and first bytes. */
    long files() {
        return totals.getLong(0);
    }

    long bytes() {
        return totals.getLong(1);
    }

    /**
     * Spreads the files over shards. Of the files with equal bytes in one unit of scope, only the first is converted;
     * its {@code units} column says in how many units those bytes occur.
     */
    Dataset<Row> plan(int shards) {
        Dataset<Row> firsts = digested.where(col("sha256").isNotNull())
                .groupBy("sha256", "unit")
                .agg(min("path").as("path"));
        Dataset<Row> units = firsts.groupBy("sha256").agg(count(lit(1)).as("units"));
        return digested.join(firsts.join(units, "sha256").drop("unit"), new String[] {"path", "sha256"}, "left")
                .repartition(shards, col("location"))
                .sortWithinPartitions("path");
    }
}
