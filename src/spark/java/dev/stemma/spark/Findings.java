package dev.stemma.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.min;

import dev.stemma.api.Finding;
import dev.stemma.api.Language;
import dev.stemma.check.Flaw;
import dev.stemma.check.Flaw.Place;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** The findings as a table, with the columns of {@code validate --format json}. */
final class Findings {
    private static final Encoder<Row> COLUMNS = Encoders.row(StructType.fromDDL(
            "severity string, rule string, unit string, file string, line int, sheet string, column string, id string,"
                    + " entity string, section string, value string, related string, summary string, message string"));

    private Findings() {}

    /** As in an import, a document's flaws are reported under each name that it was converted under. */
    static Dataset<Row> of(Dataset<Row> flaws, Dataset<Row> notes, Dataset<Row> converted, Language language) {
        Dataset<Row> files = converted.select(col("document"), col("subject").as("file"));
        Dataset<Row> names =
                files.groupBy(col("document").as("other")).agg(min("file").as("related"));
        return flaws.select(
                        col("document"),
                        coalesce(col("object"), col("document")).as("other"),
                        col("id"),
                        col("detail"))
                .distinct()
                .join(names, "other")
                .join(files, "document")
                .select("file", "related", "id", "detail")
                .union(notes.select(col("subject"), col("subject"), col("id"), col("detail")))
                .map((MapFunction<Row, Row>) row -> row(finding(row, language)), COLUMNS);
    }

    private static Finding finding(Row row, Language language) {
        Flaw flaw = Codec.read(row.getString(3), Flaw.class);
        Place at = flaw.place();
        Place place = new Place(at.document(), at.sheet(), at.line(), at.entity(), row.getString(2));
        return new Flaw(flaw.problem(), place, flaw.value(), flaw.other())
                .finding(row.getString(0), other -> row.getString(1), language);
    }

    private static Row row(Finding finding) {
        return RowFactory.create(
                finding.severity().key(),
                finding.rule(),
                finding.unit(),
                finding.file(),
                finding.line(),
                finding.sheet(),
                finding.column(),
                finding.id(),
                finding.entity(),
                finding.section(),
                finding.value(),
                finding.related(),
                finding.summary(),
                finding.message());
    }
}
