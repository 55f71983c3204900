package dev.stemma.store.tdb;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.jena.atlas.lib.tuple.TupleMap;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.dboe.base.record.RecordFactory;
import org.apache.jena.dboe.trans.bplustree.BPlusTree;
import org.apache.jena.dboe.trans.bplustree.BPlusTreeFactory;
import org.apache.jena.dboe.trans.bplustree.BPlusTreeParams;
import org.apache.jena.dboe.trans.data.TransBinaryDataFile;
import org.apache.jena.dboe.transaction.txn.TransactionCoordinator;
import org.apache.jena.dboe.transaction.txn.TransactionalBase;
import org.apache.jena.dboe.transaction.txn.TransactionalSystem;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.tdb2.params.StoreParams;
import org.apache.jena.tdb2.solver.OpExecutorTDB2;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.store.QuadTable;
import org.apache.jena.tdb2.store.StoragePrefixesTDB;
import org.apache.jena.tdb2.store.StorageTDB;
import org.apache.jena.tdb2.store.TripleTable;
import org.apache.jena.tdb2.store.nodetable.NodeTable;
import org.apache.jena.tdb2.store.nodetable.NodeTableCache;
import org.apache.jena.tdb2.store.nodetable.NodeTableInline;
import org.apache.jena.tdb2.store.nodetupletable.NodeTupleTableConcrete;
import org.apache.jena.tdb2.store.tupletable.TupleIndex;
import org.apache.jena.tdb2.store.tupletable.TupleIndexRecord;
import org.apache.jena.tdb2.sys.ComponentIdMgr;
import org.apache.jena.tdb2.sys.SystemTDB;

/** Puts TDB2's trees, tables and transactions together over a {@link Storage}. TDB2's builder takes no files but its own. */
final class Assembly {
    private static final StoreParams PARAMETERS = Generation.PARAMETERS;
    private static final double FIRST_CACHE_SHARE = 0.01;

    private final Storage storage;
    private final TransactionCoordinator coordinator;
    private final ComponentIdMgr names = new ComponentIdMgr(UUID.randomUUID());
    private final Map<Tree, BPlusTree> trees = new HashMap<>();
    private final DatasetGraphTDB dataset;

    /** Finishes a commit that the journal holds. */
    Assembly(Path folder, Storage storage) {
        this.storage = storage;
        coordinator = new TransactionCoordinator(
                org.apache.jena.dboe.transaction.txn.journal.Journal.create(storage.journal()));
        TransactionalSystem transactions = new TransactionalBase(coordinator);
        NodeTable nodes = cached(nodeTable(Tree.NODES));
        StorageTDB tables = new StorageTDB(
                transactions, new TripleTable(indexes(Tree.TRIPLES), nodes), new QuadTable(indexes(Tree.QUADS), nodes));
        StoragePrefixesTDB prefixes = new StoragePrefixesTDB(
                transactions,
                new NodeTupleTableConcrete(
                        Tree.PREFIXES.width(), indexes(List.of(Tree.PREFIXES)), nodeTable(Tree.PREFIX_NODES)));
        coordinator.start();
        dataset = new DatasetGraphTDB(
                Location.create(folder),
                PARAMETERS,
                SystemTDB.getDefaultReorderTransform(),
                tables,
                prefixes,
                transactions);
        QC.setFactory(dataset.getContext(), OpExecutorTDB2.OpExecFactoryTDB);
    }

    DatasetGraphTDB dataset() {
        return dataset;
    }

    Map<Tree, BPlusTree> trees() {
        return trees;
    }

    /** The first is the primary one. */
    private TupleIndex[] indexes(List<Tree> orders) {
        String primary = orders.get(0).name();
        return orders.stream()
                .map(order -> new TupleIndexRecord(
                        order.width(),
                        TupleMap.create(primary, order.name()),
                        order.name(),
                        records(order),
                        tree(order)))
                .toArray(TupleIndex[]::new);
    }

    private static RecordFactory records(Tree tree) {
        return new RecordFactory(tree.keyWidth() * Long.BYTES, (tree.width() - tree.keyWidth()) * Long.BYTES);
    }

    private BPlusTree tree(Tree tree) {
        RecordFactory records = records(tree);
        Storage.TreeFiles files = storage.tree(tree);
        BPlusTree made = BPlusTreeFactory.create(
                names.getComponentId(tree.name()),
                new BPlusTreeParams(BPlusTreeParams.calcOrder(Tree.BLOCK, records), records),
                files.state(),
                files.branches(),
                files.leaves());
        coordinator.add(made);
        trees.put(tree, made);
        return made;
    }

    private NodeTable nodeTable(Tree tree) {
        BPlusTree hashes = tree(tree);
        Storage.TermFiles files = storage.terms(tree);
        coordinator.add(
                new TransBinaryDataFile(files.terms(), names.getComponentId(tree.name() + "-data"), files.state()));
        return new TermTable(hashes, files.terms());
    }

    /** Misses are not cached: a reader that began before a commit would hide its new terms from later readers. */
    private NodeTable cached(NodeTable nodes) {
        NodeTableCache cache = (NodeTableCache) NodeTableCache.create(
                nodes,
                PARAMETERS.getNode2NodeIdCacheSize(),
                PARAMETERS.getNodeId2NodeCacheSize(),
                0,
                FIRST_CACHE_SHARE);
        coordinator.addListener(cache);
        return NodeTableInline.create(cache);
    }
}
