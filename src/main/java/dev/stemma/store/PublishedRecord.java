package dev.stemma.store;

import dev.stemma.api.StemmaException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RiotException;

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
