package dev.stemma.store;

import dev.stemma.api.DamagedException;
import dev.stemma.api.StemmaException;
import dev.stemma.files.Disk;
import dev.stemma.files.GzipInput;
import dev.stemma.store.tdb.Batch;
import dev.stemma.store.tdb.Packer;
import java.io.BufferedWriter;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RiotException;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.Quad;

/** The gzipped N-Quads from which a published store's database is made. */
final class PublishedRecord {
    static final String NAME = "published.nq.gz";

    private final StoreFolder folder;
    private final Path file;

    PublishedRecord(StoreFolder folder) {
        this.folder = folder;
        file = folder.root().resolve(NAME);
    }

    void write(Iterator<String> quads) throws IOException {
        Disk.write(file, folder.temporary(), out -> {
            GZIPOutputStream zipped = new GZIPOutputStream(out, 1 << 16);
            Writer text = new BufferedWriter(new OutputStreamWriter(zipped, StandardCharsets.UTF_8));
            while (quads.hasNext()) {
                text.write(quads.next() + "\n");
            }
            text.flush();
            zipped.finish();
        });
    }

    /** Reading to the end makes gzip compare its checksum. */
    void check() {
        try (InputStream in = new GzipInput(Files.newInputStream(file))) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (NoSuchFileException | ZipException | EOFException e) {
            throw damaged(e);
        } catch (IOException e) {
            throw Disk.failure(file, "read the published record", e);
        }
    }

    /** Readers see the old graph until the new one is whole. */
    void load(Database database) {
        check();
        try (Packer packer = database.tdb().packer(true);
                InputStream in = new GzipInput(Files.newInputStream(file))) {
            Loader loader = new Loader(packer);
            RDFParser.source(in).lang(Lang.NQUADS).checking(false).parse(loader);
            loader.flush();
            try {
                database.tdb().begin(packer);
                database.commit(1);
            } finally {
                database.tdb().end();
            }
        } catch (RiotException e) {
            throw damaged(e);
        } catch (IOException e) {
            throw database.failure(e);
        }
    }

    /** The quads come graph by graph. */
    private static final class Loader extends StreamRDFBase {
        private final Packer packer;
        private Node graph = Node.ANY;
        private Batch batch = new Batch();

        Loader(Packer packer) {
            this.packer = packer;
        }

        @Override
        public void quad(Quad quad) {
            if (!quad.getGraph().equals(graph) || batch.size() == DocumentTriples.BATCH) {
                flush();
                graph = quad.getGraph();
            }
            batch.add(quad.asTriple());
        }

        void flush() {
            if (batch.size() > 0) {
                Uncheck.run(() -> packer.add(graph, batch));
                batch = new Batch();
            }
        }
    }

    private StemmaException damaged(Exception e) {
        return new DamagedException(file + " is missing or damaged. Publish the store again.", e);
    }
}
