package dev.stemma.store.tdb;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** As many quads as are sorted in memory at a time. Each term is a number here, with its identifier in a list. */
final class Chunk {
    /** Stable sorts, each by the first letter of its name, which give the orders named. GSPO branches off SPOG. */
    private static final List<String> PASSES = List.of("G", "O", "P", "SPOG", "OSPG", "POSG");

    private static final String COLUMNS = "GSPO";

    private long[] ids = new long[1024];
    private int terms;
    private int[] quads = new int[4096];
    private int used;

    /** The graph's identifier is the last. */
    void add(long[] batchIds, int[] triples, int count) {
        if (terms + batchIds.length > ids.length) {
            ids = Arrays.copyOf(ids, (terms + batchIds.length) * 3 / 2);
        }
        if (used + 4 * count > quads.length) {
            quads = Arrays.copyOf(quads, (used + 4 * count) * 3 / 2);
        }
        System.arraycopy(batchIds, 0, ids, terms, batchIds.length);
        for (int i = 0; i < 3 * count; i += 3) {
            quads[used++] = terms + batchIds.length - 1;
            quads[used++] = terms + triples[i];
            quads[used++] = terms + triples[i + 1];
            quads[used++] = terms + triples[i + 2];
        }
        terms += batchIds.length;
    }

    int size() {
        return used / 4;
    }

    /** Adds one run to each index's file. */
    void spill(Map<String, RunFile> files) throws IOException {
        rank();
        int[] other = new int[used];
        for (String pass : PASSES) {
            sort(pass, quads, other, files);
            int[] sorted = other;
            other = quads;
            quads = sorted;
            if (pass.equals("SPOG")) {
                sort("GSPO", quads, other, files);
            }
        }
    }

    /** Renumbers the terms in the order of their identifiers, so that a counting sort will do. */
    private void rank() {
        long[] sorted = new long[terms];
        Arrays.setAll(sorted, i -> ids[i] ^ Long.MIN_VALUE);
        Arrays.sort(sorted);
        int distinct = 0;
        for (int i = 0; i < terms; i++) {
            if (i == 0 || sorted[i] != sorted[distinct - 1]) {
                sorted[distinct++] = sorted[i];
            }
        }
        int[] ranks = new int[terms];
        for (int i = 0; i < terms; i++) {
            ranks[i] = Arrays.binarySearch(sorted, 0, distinct, ids[i] ^ Long.MIN_VALUE);
        }
        for (int i = 0; i < used; i++) {
            quads[i] = ranks[quads[i]];
        }
        Arrays.setAll(sorted, i -> sorted[i] ^ Long.MIN_VALUE);
        ids = sorted;
        terms = distinct;
    }

    private void sort(String order, int[] from, int[] to, Map<String, RunFile> files) throws IOException {
        int[] columns = order.chars().map(COLUMNS::indexOf).toArray();
        int[] starts = new int[terms + 1];
        for (int i = columns[0]; i < used; i += 4) {
            starts[from[i] + 1] += 4;
        }
        for (int i = 0; i < terms; i++) {
            starts[i + 1] += starts[i];
        }
        for (int i = 0; i < used; i += 4) {
            int at = starts[from[i + columns[0]]];
            starts[from[i + columns[0]]] = at + 4;
            to[at] = from[i];
            to[at + 1] = from[i + 1];
            to[at + 2] = from[i + 2];
            to[at + 3] = from[i + 3];
        }
        RunFile file = files.get(order);
        if (file != null) {
            for (int i = 0; i < used; i += 4) {
                file.add(
                        ids[to[i + columns[0]]],
                        ids[to[i + columns[1]]],
                        ids[to[i + columns[2]]],
                        ids[to[i + columns[3]]]);
            }
            file.endRun();
        }
    }
}
