package dev.stemma.store.tdb;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * One B+tree of a database. Its records are rows of longs, in unsigned order.
 *
 * @param width the longs in a record
 * @param keyWidth how many of them are its key
 */
record Tree(String name, int width, int keyWidth) {
    static final int BLOCK = 8192;

    static final Tree NODES = new Tree("nodes", 3, 2);
    static final Tree PREFIX_NODES = new Tree("prefixes", 3, 2);
    static final List<Tree> NODE_TABLES = List.of(NODES, PREFIX_NODES);
    static final Tree PREFIXES = index("GPU");
    static final List<Tree> TRIPLES =
            Stream.of("SPO", "POS", "OSP").map(Tree::index).toList();

    /** Queries are on the union of all graphs, and so need only the orders that end in G. GSPO finds a document. */
    static final List<Tree> QUADS =
            Stream.of("GSPO", "SPOG", "POSG", "OSPG").map(Tree::index).toList();

    static final List<Tree> ALL = Stream.of(QUADS, List.of(NODES, PREFIX_NODES, PREFIXES), TRIPLES)
            .flatMap(List::stream)
            .toList();

    private static Tree index(String order) {
        return new Tree(order, order.length(), order.length());
    }

    /** The root's number, and how many branches and leaves there are. */
    Path state(Path folder) {
        return folder.resolve(name + ".bpt");
    }

    Path branches(Path folder) {
        return folder.resolve(name + ".idn");
    }

    Path leaves(Path folder) {
        return folder.resolve(name + ".dat");
    }

    /** The terms themselves, for a tree of nodes. */
    Path terms(Path folder) {
        return folder.resolve(name + "-data.obj");
    }

    Path termsState(Path folder) {
        return folder.resolve(name + "-data.bdf");
    }
}
