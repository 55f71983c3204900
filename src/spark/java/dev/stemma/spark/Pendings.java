package dev.stemma.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.when;

import dev.stemma.spark.Fact.Kind;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import org.apache.jena.graph.Triple;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Finds the flaws that another document could have resolved, such as a link to a missing entity, where none did. */
final class Pendings {
    private Pendings() {}

    static Dataset<Row> of(FactTable facts, Aliases aliases, Rules rules) {
        Dataset<Row> missing = facts.of(Kind.AWAITS, Kind.DESCRIBED, Kind.CLAIM)
                .groupBy(when(Kind.AWAITS.test(), col("property"))
                        .when(Kind.CLAIM.test(), col("object"))
                        .otherwise(col("subject"))
                        .as("property"))
                .agg(min(Kind.AWAITS.test()).as("missing"))
                .where("missing")
                .drop("missing");
        Dataset<Row> marks = missing.map(
                (MapFunction<Row, Row>)
                        row -> Fact.inLinks(Triple.create(Terms.iri(row.getString(0)), St.MISSING, Terms.TRUE), rules),
                Fact.ROWS);

        Dataset<Row> needs = facts.of(Kind.NEEDS);
        Dataset<Row> supplied = facts.of(Kind.LINK)
                .join(needs.select("property").distinct(), "property", "left_semi")
                .select("subject", "property")
                .distinct()
                .join(aliases.resolved().withColumnRenamed("name", "subject"), "subject", "left")
                .select(explode(array("subject", "entity")).as("subject"), col("property"));

        return marks.unionByName(facts.of(Kind.AWAITS).join(missing, "property", "left_semi"))
                .unionByName(needs.join(supplied, new String[] {"subject", "property"}, "left_anti"));
    }
}
