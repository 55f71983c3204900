package dev.stemma.store.tdb;

import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.jena.atlas.lib.tuple.Tuple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.NodeIdFactory;
import org.apache.jena.tdb2.store.nodetable.NodeTable;
import org.apache.jena.tdb2.store.nodetupletable.NodeTupleTable;
import org.apache.jena.tdb2.store.tupletable.TupleIndex;

/** Compares the quad indexes of a database with one another, and with its node table. */
public final class IndexCheck {
    private IndexCheck() {}

    /** Inside a transaction. Whether every index holds the same quads, and a search finds each term in it. */
    public static boolean agree(DatasetGraph dataset) {
        NodeTupleTable quads =
                ((DatasetGraphTDB) ((Switch) dataset).get()).getQuadTable().getNodeTupleTable();
        Set<Long> sums = new HashSet<>();
        for (TupleIndex index : quads.getTupleTable().getIndexes()) {
            int leading = "GSPO".indexOf(index.getName().charAt(0));
            long sum = 0;
            NodeId last = NodeId.NodeIdAny;
            for (Iterator<Tuple<NodeId>> all = index.all(); all.hasNext(); ) {
                Tuple<NodeId> quad = all.next();
                sum += hash(quad);
                if (!quad.get(leading).equals(last)) {
                    last = quad.get(leading);
                    if (!index.find(quad).hasNext() || !isFound(last, quads.getNodeTable())) {
                        return false;
                    }
                }
            }
            sums.add(sum);
        }
        return sums.size() == 1;
    }

    private static boolean isFound(NodeId id, NodeTable nodes) {
        return id.isInline() || id.equals(nodes.getNodeIdForNode(nodes.getNodeForNodeId(id)));
    }

    private static long hash(Tuple<NodeId> quad) {
        byte[] bytes = new byte[quad.len() * NodeId.SIZE];
        for (int i = 0; i < quad.len(); i++) {
            NodeIdFactory.set(quad.get(i), bytes, i * NodeId.SIZE);
        }
        return MurmurHash3.hash128x64(bytes)[0];
    }
}
