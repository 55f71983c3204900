package dev.stemma.store.tdb;

import java.util.function.Predicate;
import org.apache.jena.atlas.lib.tuple.Tuple;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.sys.SystemTDB;

/** What a query on a store needs of TDB2's engine. */
public final class QuerySettings {
    private QuerySettings() {}

    /** Hides the real default graph, and lets paths be of any length. */
    public static void install(Context context) {
        QC.setFactory(context, PathExecutor::new);
        Predicate<Tuple<NodeId>> inNamedGraph = tuple -> tuple.len() == 4;
        context.set(SystemTDB.symTupleFilter, inNamedGraph);
    }
}
