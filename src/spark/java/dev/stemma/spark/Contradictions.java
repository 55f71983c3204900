package dev.stemma.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.when;
import static org.apache.spark.sql.functions.xxhash64;

import dev.stemma.check.CrossCheck;
import dev.stemma.check.Flaw;
import dev.stemma.check.Flaw.Place;
import dev.stemma.check.UnchangingValue;
import dev.stemma.spark.Fact.Kind;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/**
 * Finds documents that use one identifier but disagree on a value that cannot change. Each entity's distinct
 * descriptions stream through one task twice: first to pick those with new values, then to compare all with those.
 */
final class Contradictions {
    /**
     * How many distinct values of one unit are compared. More would matter only to a value that agrees with all of
     * these.
     */
    private static final int MOST_WITNESSES = 1_000;

    private static final Encoder<Row> VERDICTS =
            Encoders.row(StructType.fromDDL("name string, detail string, flaw string"));

    private final Map<List<UnchangingValue>, List<Place>> witnesses = new LinkedHashMap<>();
    private final Map<List<String>, Set<List<String>>> seen = new HashMap<>();
    private String name = "";

    private Contradictions() {}

    static Dataset<Row> of(Workspace work, FactTable facts, Aliases aliases, Rules rules) {
        Dataset<Row> places = work.keep(contested(facts, aliases));
        Dataset<Row> verdicts = places.groupBy("name", "detail")
                .agg(min("place").as("place"))
                .withColumn("compare", explode(array(lit(false), lit(true))))
                .repartition(col("name"))
                .sortWithinPartitions("name", "compare", "place")
                .mapPartitions(
                        (MapPartitionsFunction<Row, Row>) rows -> Iter.flatMap(rows, new Contradictions()::take),
                        VERDICTS);
        return places.join(verdicts, new String[] {"name", "detail"})
                .flatMap(
                        (FlatMapFunction<Row, Row>) row -> {
                            Flaw first = Codec.read(row.getAs("flaw"), Flaw.class);
                            Flaw flaw = new Flaw(
                                    first.problem(), Fact.place(row.getAs("place")), first.value(), first.other());
                            return Fact.spanning(flaw, row.getAs("name"), rules);
                        },
                        Fact.ROWS);
    }

    /** The descriptions of each entity that is described with more than one set of unchanging values. */
    private static Dataset<Row> contested(FactTable facts, Aliases aliases) {
        Dataset<Row> own = facts.of(Kind.DESCRIBED)
                .select(
                        col("subject").as("name"),
                        col("object").as("holder"),
                        col("detail"),
                        Fact.place().as("place"));
        Column valued = col("detail").isNotNull();
        Column holds = col("holder").isNotNull();
        // An alias that is described in its own right is compared with the entity that it stands for.
        Dataset<Row> borrowed = aliases.resolved()
                .join(own.where(holds), "name", "left_semi")
                .join(own.where(valued).withColumnRenamed("name", "entity"), "entity")
                .drop("entity");
        Dataset<Row> all = own.where(valued.or(holds)).unionByName(borrowed);
        Column version = when(valued, xxhash64(col("detail")));
        Dataset<Row> names = all.groupBy("name")
                .agg(max(holds).and(min(version).notEqual(max(version))).as("contested"))
                .where("contested");
        return all.where(valued).join(names, "name", "left_semi").drop("holder");
    }

    private Iterator<Row> take(Row row) {
        if (!name.equals(row.getAs("name"))) {
            name = row.getAs("name");
            witnesses.clear();
            seen.clear();
        }
        String detail = row.getAs("detail");
        List<UnchangingValue> values = List.of(Codec.read(detail, UnchangingValue[].class));
        List<Place> first = List.of(Fact.place(row.getAs("place")));
        if (row.<Boolean>getAs("compare")) {
            return Iter.iter(CrossCheck.contradictions(values, first, witnesses))
                    .map(flaw -> RowFactory.create(name, detail, Codec.json(flaw)));
        }
        if (addsValues(values)) {
            witnesses.put(values, first);
        }
        return Collections.emptyIterator();
    }

    /** A version that only repeats earlier values cannot be the first to contradict another. */
    private boolean addsValues(List<UnchangingValue> values) {
        Map<List<String>, List<String>> byUnit = values.stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(each.unit().property().getURI(), each.context()),
                        Collectors.mapping(UnchangingValue::written, Collectors.toList())));
        boolean adds = false;
        for (Map.Entry<List<String>, List<String>> each : byUnit.entrySet()) {
            Set<List<String>> earlier = seen.computeIfAbsent(each.getKey(), absent -> new HashSet<>());
            adds |= earlier.size() < MOST_WITNESSES && earlier.add(each.getValue());
        }
        return adds;
    }
}
