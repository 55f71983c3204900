package dev.stemma.store.tdb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.dboe.trans.bplustree.BPlusTree;
import org.apache.jena.dboe.transaction.txn.ComponentId;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.store.tupletable.TupleIndexRecord;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackerTest {
    private static final Packer.Limits SMALL = new Packer.Limits(7_000, 0);

    @TempDir
    Path dir;

    private final Random random = new Random(7);

    private Node term() {
        int number = random.nextInt(40_000);
        return switch (random.nextInt(12)) {
            case 0 -> Terms.number(number - 100);
            case 1 -> Terms.time(Instant.ofEpochMilli(number * 1_000_003L));
            case 2 -> NodeFactory.createLiteralLang("名称 " + number, "zh");
            case 3 -> Terms.number((1L << 60) + number);
            case 4 -> NodeFactory.createLiteralDT("x" + number, XSDDatatype.XSDanyURI);
            case 5 -> Terms.text(number == 0 ? "" : "𠀀|" + number);
            case 6 -> Terms.TRUE;
            default -> Terms.iri("urn:x:" + number);
        };
    }

    private List<Quad> quads(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Quad.create(
                        Terms.iri("urn:g:" + i / 900 % 20),
                        Terms.iri("urn:x:" + random.nextInt(30_000)),
                        Terms.iri("urn:p:" + random.nextInt(9)),
                        i == 5 ? Terms.text("long".repeat(400_000)) : term()))
                .toList();
    }

    private Tdb open() throws IOException {
        return new Tdb(dir.resolve("tdb2"), dir.resolve("tmp"), Tdb.Mode.WRITE);
    }

    private static void pack(Tdb tdb, Packer packer, List<Quad> quads) throws IOException {
        try (packer) {
            for (int from = 0; from < quads.size(); from += 300) {
                Batch batch = new Batch();
                quads.subList(from, Math.min(quads.size(), from + 300)).forEach(quad -> batch.add(quad.asTriple()));
                packer.add(quads.get(from).getGraph(), batch);
            }
            tdb.begin(packer);
            tdb.commit();
        }
    }

    private static Set<Quad> find(DatasetGraph dataset, Node... pattern) {
        return dataset.calculateRead(() -> Iter.toSet(dataset.findNG(pattern[0], pattern[1], pattern[2], pattern[3])));
    }

    /** Asks by every combination of places, and so of every index. */
    private void assertSame(DatasetGraph packed, DatasetGraph ordinary, List<Quad> samples) {
        for (int places = 0; places < 16; places++) {
            for (int round = 0; round < (places == 0 || samples.isEmpty() ? 1 : 3); round++) {
                Quad quad = samples.isEmpty() ? Quad.ANY : samples.get(random.nextInt(samples.size()));
                Node[] pattern = {quad.getGraph(), quad.getSubject(), quad.getPredicate(), quad.getObject()};
                for (int i = 0; i < 4; i++) {
                    pattern[i] = (places & (1 << i)) == 0 ? Node.ANY : pattern[i];
                }
                Set<Quad> found = find(packed, pattern);
                Set<Quad> expected = find(ordinary, pattern);
                assertThat(found.stream().filter(each -> !expected.remove(each)).limit(3))
                        .as(Arrays.toString(pattern))
                        .isEmpty();
                assertThat(expected).as(Arrays.toString(pattern)).isEmpty();
            }
        }
    }

    private DatasetGraph ordinary(List<Quad> quads) {
        DatasetGraph ordinary =
                DatabaseMgr.connectDatasetGraph(dir.resolve("ordinary").toString());
        ordinary.executeWrite(() -> quads.forEach(ordinary::add));
        return ordinary;
    }

    /** The sizes lie around one leaf, two leaves, and a second level of branches. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 255, 256, 511, 60_000})
    void stockJenaOpensItFindsWhatAnOrdinaryLoadHasAndCanWrite(int count) throws IOException {
        List<Quad> quads = quads(count);
        try (Tdb tdb = open()) {
            pack(tdb, tdb.packer(null, SMALL), quads);
        }
        DatasetGraph ordinary = ordinary(quads);
        DatasetGraph stock = DatabaseMgr.connectDatasetGraph(dir.resolve("tdb2").toString());
        assertSame(stock, ordinary, quads);

        List<Quad> more = quads(2_000);
        for (DatasetGraph dataset : List.of(stock, ordinary)) {
            dataset.executeWrite(() -> {
                quads.stream()
                        .filter(quad -> !quad.getPredicate().getURI().endsWith("1"))
                        .forEach(dataset::delete);
                more.forEach(dataset::add);
            });
        }
        assertSame(stock, ordinary, more);
        stock.executeRead(() -> Tree.QUADS.forEach(tree ->
                ((BPlusTree) ((TupleIndexRecord) TDBInternal.findIndex(stock, tree.name())).getRangeIndex()).check()));
        TDBInternal.expel(stock);
        TDBInternal.expel(ordinary);
    }

    @Test
    void packingOntoABaseAndCompactingKeepEverything() throws IOException {
        List<Quad> all = new ArrayList<>();
        try (Tdb tdb = open()) {
            for (int round = 0; round < 2; round++) {
                List<Quad> packed = quads(6_000);
                pack(tdb, tdb.packer(false), packed);
                all.addAll(packed);
                while (!tdb.isBloated()) {
                    List<Quad> inserted = quads(5);
                    tdb.dataset().executeWrite(() -> inserted.forEach(tdb.dataset()::add));
                    all.addAll(inserted);
                }
                assertThat(tdb.compact()).isTrue();
                assertThat(tdb.isBloated()).isFalse();
            }
        }
        try (Tdb tdb = open()) {
            DatasetGraph ordinary = ordinary(all);
            assertSame(tdb.dataset(), ordinary, all);
            TDBInternal.expel(ordinary);
        }
    }

    @Test
    void aReaderKeepsItsGenerationAndASwitchDoesNotWaitForIt() throws Exception {
        try (Tdb tdb = open()) {
            List<Quad> first = quads(600);
            pack(tdb, tdb.packer(true), first);
            DatasetGraph dataset = tdb.dataset();
            dataset.executeRead(() -> {
                CompletableFuture.runAsync(() -> Uncheck.run(() -> pack(tdb, tdb.packer(true), quads(3))))
                        .join();
                assertThat(dataset.stream().count()).isEqualTo(Set.copyOf(first).size());
                assertThat(dir.resolve("tdb2/Data-0002")).exists();
            });
            assertThat(dir.resolve("tdb2/Data-0002")).doesNotExist();
            assertThat(dataset.calculateRead(() -> dataset.stream().count())).isEqualTo(3);
        }
    }

    @Test
    void aJournalThatBreaksOffInAnEntryCostsNoRebuild() throws IOException {
        try (Tdb tdb = open()) {
            pack(tdb, tdb.packer(true), quads(3));
        }
        // The header of an entry of 24 bytes, and none of those.
        Files.write(
                dir.resolve("tdb2/Data-0002/journal.jrnl"),
                ByteBuffer.allocate(12 + ComponentId.SIZE).putInt(24).array());
        try (Tdb tdb = open()) {
            assertThat(find(tdb.dataset(), Node.ANY, Node.ANY, Node.ANY, Node.ANY))
                    .hasSize(3);
        }
    }

    @Test
    void whatWasNotCommittedLeavesNoTrace() throws IOException {
        try (Tdb tdb = open()) {
            try (Packer packer = tdb.packer(false)) {
                Batch batch = new Batch();
                batch.add(quads(1).get(0).asTriple());
                packer.add(Terms.iri("urn:g"), batch);
                tdb.begin(packer);
                tdb.end();
            }
            assertThat(tdb.dataset().calculateRead(tdb.dataset()::isEmpty)).isTrue();
            assertThat(dir.resolve("tmp")).isEmptyDirectory();
        }
    }
}
