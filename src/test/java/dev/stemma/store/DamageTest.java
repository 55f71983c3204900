package dev.stemma.store;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.by;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.on;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.Stemma;
import dev.stemma.api.Progress;
import dev.stemma.testing.WithArchive;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The database is derived, so no damage to it may cost anything. */
class DamageTest extends WithArchive {
    private Set<String> quads;

    @BeforeEach
    void fill() {
        archive.add(document(agent("a", "A")), document(file("f"), event("e", "ingestion", "2020", on("f"), by("a"))));
        quads = archive.quads();
        archive.close();
    }

    private Path part(String name) throws IOException {
        try (Stream<Path> all = Files.walk(archive.dir.resolve("tdb2"))) {
            return all.filter(path -> path.endsWith(name)).findFirst().orElseThrow();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"SPOG.dat", "GSPO.bpt", "POSG.idn", "nodes-data.obj"})
    void aMissingFileIsMendedOnOpening(String name) throws IOException {
        Files.delete(part(name));
        assertWhole();
    }

    @ParameterizedTest
    @ValueSource(strings = {"SPOG.dat", "GSPO.bpt", "nodes.idn", "nodes-data.obj"})
    void aTruncatedFileIsMendedOnOpening(String name) throws IOException {
        try (FileChannel file = FileChannel.open(part(name), StandardOpenOption.WRITE)) {
            file.truncate(file.size() > 1 << 20 ? 0 : file.size() / 2);
        }
        assertWhole();
    }

    @ParameterizedTest
    @ValueSource(strings = {"OSPG.dat", "GSPO.idn", "nodes.dat", "nodes-data.obj", "journal.jrnl"})
    void anOverwrittenFileIsMendedOnOpeningOrFoundByVerify(String name) throws IOException {
        try (FileChannel file = FileChannel.open(part(name), StandardOpenOption.WRITE)) {
            byte[] noise = new byte[(int) Math.max(64, Math.min(file.size(), 1 << 20))];
            new Random(1).nextBytes(noise);
            file.write(ByteBuffer.wrap(noise));
        }
        if (!Verifier.verify(archive.dir, Progress.NONE).faults().isEmpty()) {
            Stemma.rebuild(archive.dir, Progress.NONE);
        }
        assertWhole();
    }

    private void assertWhole() {
        assertThat(archive.quads()).isEqualTo(quads);
        assertThat(archive.pairs("pm:agentName")).containsExactly("a A");
        assertThat(archive.rows("SELECT ?s { ?s ?p 'A' }")).contains("a");
        assertThat(Verifier.verify(archive.store(), Progress.NONE).faults()).isEmpty();
    }
}
