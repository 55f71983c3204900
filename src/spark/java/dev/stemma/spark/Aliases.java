package dev.stemma.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.row_number;
import static org.apache.spark.sql.functions.when;

import dev.stemma.check.CrossCheck;
import dev.stemma.check.Flaw.Place;
import dev.stemma.spark.Fact.Kind;
import dev.stemma.vocab.Terms;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.expressions.Window;

/**
 * Resolves aliases, the IRIs that an entity's further identifiers give it. Every document may claim the same alias,
 * which is too much for one task. Two claims (the "witnesses" column) are enough to decide: the first, and the first by
 * another entity.
 */
final class Aliases {
    private final FactTable facts;
    private final Rules rules;
    private final Dataset<Row> names;

    Aliases(Workspace work, FactTable facts, Rules rules) {
        this.facts = facts;
        this.rules = rules;
        Dataset<Row> witnesses = facts.of(Kind.CLAIM)
                .groupBy(col("object").as("name"), col("subject"))
                .agg(min(Fact.place()).as("place"))
                .withColumn("rank", row_number().over(Window.partitionBy("name").orderBy("place")))
                .where(col("rank").leq(2))
                .groupBy("name")
                .agg(collect_list("place").as("witnesses"));
        names = work.keep(witnesses.map(
                (MapFunction<Row, Row>) Aliases::resolve,
                Encoders.row(witnesses.schema().add("entity", "string"))));
    }

    private static Row resolve(Row row) {
        Node entity =
                new CrossCheck(new IdentifierClaims(places(row, 1).toList())).resolve(Terms.iri(row.getString(0)));
        return RowFactory.create(row.get(0), row.get(1), entity.getURI());
    }

    private static Stream<Place> places(Row row, int column) {
        return row.<Row>getList(column).stream().map(Fact::place);
    }

    /** Each {@code name} that stands for another {@code entity}. */
    Dataset<Row> resolved() {
        return names.where(col("name").notEqual(col("entity"))).select("name", "entity");
    }

    /** The links, and their copies with an entity in the place of an alias. A copy has {@code copied} set. */
    Dataset<Row> widen(Dataset<Row> links) {
        Dataset<Row> wide = links.select("subject", "property", "object").withColumn("copied", lit(false));
        for (String end : List.of("subject", "object")) {
            Column stated = array(col(end));
            wide = wide.join(resolved().withColumnRenamed("name", end), end, "left")
                    .withColumn(
                            "meant",
                            explode(when(col("entity").isNull(), stated).otherwise(array(end, "entity"))))
                    .withColumn("copied", col("copied").or(col("meant").notEqual(col(end))))
                    .drop(end, "entity")
                    .withColumnRenamed("meant", end);
        }
        return wide.select("subject", "property", "object", "copied");
    }

    Dataset<Row> quads() {
        Rules shipped = rules;
        return resolved()
                .select(col("name"), lit(Terms.SAME_AS.getURI()), col("entity"))
                .union(widen(facts.of(Kind.LINK)).where("copied").drop("copied"))
                .map(
                        (MapFunction<Row, Row>) row -> Fact.inLinks(
                                Triple.create(
                                        Terms.iri(row.getString(0)),
                                        Terms.iri(row.getString(1)),
                                        Terms.iri(row.getString(2))),
                                shipped),
                        Fact.ROWS);
    }

    /** Findings for aliases that several entities claim. Each document's claims are compared with the first two. */
    Dataset<Row> clashes() {
        Rules shipped = rules;
        return facts.of(Kind.CLAIM)
                .groupBy(col("object").as("name"), col("document"))
                .agg(collect_list(Fact.place()).as("own"))
                .join(names.where(col("name").equalTo(col("entity"))), "name")
                .select("name", "document", "own", "witnesses")
                .flatMap((FlatMapFunction<Row, Row>) row -> clashes(row, shipped), Fact.ROWS);
    }

    private static Iterator<Row> clashes(Row row, Rules rules) {
        String name = row.getString(0);
        IdentifierClaims claims = new IdentifierClaims(
                Stream.concat(places(row, 2), places(row, 3)).distinct().toList());
        return Iter.iter(new CrossCheck(claims).clashes(Terms.iri(name)))
                .filter(flaw -> flaw.place().document().getURI().equals(row.getString(1)))
                .flatMap(flaw -> Fact.spanning(flaw, name, rules));
    }
}
