package dev.stemma.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.Stemma;
import dev.stemma.api.Attribution;
import dev.stemma.api.Progress;
import dev.stemma.api.RefusedException;
import dev.stemma.api.Verification;
import dev.stemma.testing.Premis;
import dev.stemma.testing.Stderr;
import dev.stemma.testing.WithArchive;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fixtures were written by earlier releases. Never write them anew: every release must open them. */
class OldStoresTest extends WithArchive {
    private static final String FILES = "SELECT ?id { ?file a premis:File ; dcterms:identifier ?id }";

    private void unpack(String fixture) throws IOException {
        try (ZipInputStream zip =
                new ZipInputStream(OldStoresTest.class.getResourceAsStream("/stores/" + fixture + ".zip"))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = archive.dir.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip, file);
                if (entry.getName().matches(".*\\.(dat|idn)")) {
                    // The fixture leaves out the zeros that fill these files.
                    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
                        sparse.setLength(8 << 20);
                    }
                }
            }
        }
    }

    @Test
    void aStoreOfFormatOneOpensWholeAndTakesImports() throws IOException {
        unpack("format-1");
        assertThat(archive.store().documents())
                .map(each -> each.paths().get(0) + " " + each.scope() + " " + (each.withdrawn() == null))
                .containsExactly(
                        "archive.xml null true",
                        "film.mets.xml null true",
                        "minutes.xml null false",
                        "ja/kikigaki.xml null false",
                        "zh/xianzhi.xml county true",
                        "report.xml null true",
                        "minutes.xml null true");
        assertThat(archive.rows(FILES))
                .contains("film.mp4", "minutes-p5.xml", "xianzhi.pdf", "report.pdf")
                .doesNotContain("minutes-tei.xml", "kikigaki.mp3");
        assertThat(archive.rows("SELECT ?rule { ?problem st:rule ?rule }")).contains("three-digests");
        assertThat(archive.rows("SELECT DISTINCT ?e { ?e st:profile ?profile }"))
                .hasSize(22 + 14 + 12 + 5 + 6);

        archive.add(Premis.document(Premis.agent("new", "New")));
        archive.close();
        Verification verified = Verifier.verify(archive.dir, Progress.NONE);
        assertThat(verified.faults()).isEmpty();
        assertThat(verified.sources()).isEqualTo(9);
    }

    /** The release refused a large strict upload, and then put the next document's terms where nothing points. */
    @Test
    void aStoreThatAnAbortHasSpoiltIsRebuiltOnOpening() throws IOException {
        unpack("format-1-after-abort");
        assertThat(Stderr.during(archive::store)).contains("another release", "made anew");
        assertThat(archive.rows(FILES)).containsExactly("file-1", "file-3");
        assertThat(Verifier.verify(archive.store(), Progress.NONE).faults()).isEmpty();
    }

    @Test
    void theFirstWriteMigratesAStoreAndKeepsItsLinesByteForByte() throws IOException {
        unpack("format-1-after-abort");
        String lines = Files.readString(catalogue());
        assertThat(archive.store().changes(0, 9))
                .map(change -> change.number() + " " + change.kind() + " " + change.actor())
                .containsExactly("1 import null", "2 import null");
        assertThat(marker()).contains("\"format\":1");

        archive.store().withdraw("good.xml", new Attribution("mei", "Sent twice"));
        assertThat(marker()).contains("\"format\":2", "http://localhost:3030/");
        assertThat(Files.readString(catalogue())).startsWith(lines);
        assertThat(Files.readAllLines(catalogue()).get(2))
                .contains("\"kind\":\"withdraw\"", "\"time\":", "\"actor\":\"mei\"", "\"reason\":\"Sent twice\"");
        archive.close();
        assertThat(archive.rows(FILES)).containsExactly("file-1");
    }

    /** What a kill leaves: the new marker half written, or in place with the first new line half written. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMigrationThatIsKilledLosesNothing(boolean renamed) throws IOException {
        unpack("format-1-after-abort");
        if (renamed) {
            Files.writeString(archive.dir.resolve("stemma-store.json"), marker().replace(":1,", ":2,"));
            Files.writeString(catalogue(), "{\"kind\":\"withdraw\",\"ti", StandardOpenOption.APPEND);
        } else {
            Files.writeString(
                    Files.createDirectories(archive.dir.resolve("tmp")).resolve("new1.tmp"), "{\"form");
        }
        archive.add(Premis.document(Premis.file("file-4")));
        archive.close();
        assertThat(archive.rows(FILES)).containsExactly("file-1", "file-3", "file-4");
        assertThat(marker()).contains("\"format\":2");
        assertThat(Verifier.verify(archive.store(), Progress.NONE).faults()).isEmpty();
    }

    @Test
    void aPublishedStoreOfFormatOneOpensWhole() throws IOException {
        unpack("format-1-published");
        assertThat(archive.rows(FILES)).containsExactly("file-1", "file-3");
        assertThat(Verifier.verify(archive.store(), Progress.NONE).faults()).isEmpty();
    }

    @Test
    void aLineOfAnUnknownKindMakesTheStoreANewerOne() throws IOException {
        unpack("format-1-after-abort");
        Files.writeString(catalogue(), "{\"kind\":\"embargo\",\"imported\":7}\n", StandardOpenOption.APPEND);
        for (Runnable use : List.<Runnable>of(
                archive::store,
                () -> Stemma.rebuild(archive.dir, Progress.NONE),
                () -> Stemma.verify(archive.dir, Progress.NONE))) {
            assertThatThrownBy(use::run)
                    .isInstanceOf(RefusedException.class)
                    .hasMessageContainingAll("catalogue.jsonl:3", "embargo", "newer Stemma");
        }
    }

    private Path catalogue() {
        return archive.dir.resolve("catalogue.jsonl");
    }

    private String marker() throws IOException {
        return Files.readString(archive.dir.resolve("stemma-store.json"));
    }

    @Test
    void aNewerFormatIsRefusedAndLeftAlone() throws IOException {
        unpack("format-1");
        Files.writeString(archive.dir.resolve("stemma-store.json"), "{\"format\": 3, \"more\": [1]}");
        for (Runnable use : List.<Runnable>of(
                () -> Stemma.open(archive.dir),
                () -> Stemma.openOrCreate(archive.dir, null),
                () -> Stemma.rebuild(archive.dir, Progress.NONE),
                () -> Verifier.verify(archive.dir, Progress.NONE),
                () -> Backup.run(archive.dir, temporary.resolve("copy"), Progress.NONE))) {
            assertThatThrownBy(use::run).hasMessageContainingAll("format 3", "newer Stemma");
        }
        assertThat(archive.dir.resolve("lock")).doesNotExist();
    }
}
