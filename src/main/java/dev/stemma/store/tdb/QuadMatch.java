package dev.stemma.store.tdb;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.nodetable.NodeTable;
import org.apache.jena.tdb2.store.nodetupletable.NodeTupleTable;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** Matches the triple patterns of one graph, or of the union, on node ids. */
final class QuadMatch {
    private final NodeTupleTable quads;
    private final Node graph;
    private final AtomicBoolean cancelled;
    /** The node table has no cache of the terms that it lacks, and each row would look for them again. */
    private final Map<Node, NodeId> constants = new HashMap<>();

    QuadMatch(NodeTupleTable quads, Node graph, AtomicBoolean cancelled) {
        this.quads = quads;
        this.graph = graph;
        this.cancelled = cancelled;
    }

    /** Joins the patterns, the most selective first given what is bound. Ties keep the written order. */
    Iterator<Binding> all(List<Triple> patterns, Binding row) {
        if (patterns.size() < 2) {
            return patterns.isEmpty() ? Iter.singletonIterator(row) : one(patterns.get(0), row);
        }
        List<Triple> waiting = new ArrayList<>(patterns);
        List<Node> bound = new ArrayList<>();
        Iterator<Binding> rows = Iter.singletonIterator(row);
        while (!waiting.isEmpty()) {
            int best = 0;
            int least = Integer.MAX_VALUE;
            for (int i = 0; i < waiting.size(); i++) {
                int cost = cost(waiting.get(i), row, bound);
                if (cost < least) {
                    best = i;
                    least = cost;
                }
            }
            Triple next = waiting.remove(best);
            Collections.addAll(bound, next.getSubject(), next.getPredicate(), next.getObject());
            rows = Iter.flatMap(rows, each -> one(next, each));
        }
        return rows;
    }

    // A fixed IRI as object is mostly a class or a concept, which very many subjects share.
    private static int cost(Triple pattern, Binding row, List<Node> bound) {
        Node object = pattern.getObject();
        int open = isKnown(pattern.getPredicate(), row, bound) ? 0 : 1;
        if (isKnown(pattern.getSubject(), row, bound)) {
            return isKnown(object, row, bound) ? 0 : 1 + open;
        }
        if (!isKnown(object, row, bound)) {
            return 9 + open;
        }
        return (!object.isURI() ? 3 : pattern.predicateMatches(RDF.Nodes.type) ? 7 : 5) + open;
    }

    private static boolean isKnown(Node node, Binding row, List<Node> bound) {
        return !(node instanceof Var variable) || row.contains(variable) || bound.contains(variable);
    }

    private Iterator<Binding> one(Triple pattern, Binding row) {
        checkCancelled();
        NodeTable table = quads.getNodeTable();
        boolean union = Quad.isUnionGraph(graph);
        Node[] nodes = {graph, pattern.getSubject(), pattern.getPredicate(), pattern.getObject()};
        @Nullable NodeId[] ids = new NodeId[4];
        List<Var> fresh = new ArrayList<>(4);
        int[] places = {-1, -1, -1, -1};
        for (int i = union ? 1 : 0; i < 4; i++) {
            ids[i] = nodes[i] instanceof Var named
                    ? IdRow.id(row, named, table)
                    : constants.computeIfAbsent(nodes[i], table::getNodeIdForNode);
            if (ids[i] == null) {
                if (!fresh.contains(nodes[i])) {
                    fresh.add((Var) nodes[i]);
                }
                places[i] = fresh.indexOf(nodes[i]);
            } else if (NodeId.isDoesNotExist(ids[i])) {
                return Iter.nullIterator();
            }
        }
        Var[] variables = fresh.toArray(new Var[0]);
        Iterator<NodeId[]> found = new QuadScan(quads.getTupleTable(), ids, union);
        return Iter.removeNulls(Iter.map(found, quad -> extend(row, variables, places, quad)));
    }

    /** Null if a variable stands twice in the pattern, and the quad differs there. */
    private @Nullable Binding extend(Binding row, Var[] variables, int[] places, NodeId[] quad) {
        checkCancelled();
        NodeId[] values = new NodeId[variables.length];
        for (int i = 0; i < 4; i++) {
            if (places[i] >= 0) {
                if (values[places[i]] != null && !values[places[i]].equals(quad[i])) {
                    return null;
                }
                values[places[i]] = quad[i];
            }
        }
        return values.length == 0 ? row : new IdRow(row, quads.getNodeTable(), variables, values);
    }

    private void checkCancelled() {
        if (cancelled.get()) {
            throw new QueryCancelledException();
        }
    }
}
