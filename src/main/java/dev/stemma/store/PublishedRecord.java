package dev.stemma.store;

import dev.stemma.api.StemmaException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RiotException;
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

    void write(List<Quad> quads) throws IOException {
        Disk.write(file, folder.temporary(), out -> {
            GZIPOutputStream zipped = new GZIPOutputStream(out, 1 << 16);
            RDFDataMgr.writeQuads(zipped, quads.iterator());
            zipped.finish();
        });
    }

    /** Reading to the end makes gzip compare its checksum. */
    void check() {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    /** In one transaction, so that readers see the old graph until the new one is whole. */
    void load(Database database) {
        check();
        database.dataset().executeWrite(() -> {
            try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
                database.dataset().clear();
                RDFParser.source(in).lang(Lang.NQUADS).checking(false).parse(database.dataset());
                database.setApplied(1);
            } catch (IOException | RiotException e) {
                throw damaged(e);
            }
        });
    }

    private StemmaException damaged(Exception e) {
        return new StemmaException(file + " is missing or damaged. Publish the store again.", e);
    }
}
