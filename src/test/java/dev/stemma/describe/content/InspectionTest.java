package dev.stemma.describe.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.testing.Gzip;
import dev.stemma.testing.Java;
import dev.stemma.text.Sha256;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectionTest {
    private static final byte[] PDF = "%PDF-1.4\n1 0 obj\n<<>>\nendobj\n".getBytes(UTF_8);

    @TempDir
    Path dir;

    private Inspection<String> inspect(String name, byte[] bytes) throws IOException {
        return Inspection.of(
                Files.write(dir.resolve(name), bytes),
                Set.of(),
                (in, format) -> new String(in.readNBytes(5), UTF_8),
                n -> {});
    }

    @Test
    void theFormatComesFromTheContentAndNeverFromTheName() throws IOException {
        assertThat(inspect("a.jpg", PDF).stored().format()).isEqualTo("application/pdf");
        assertThat(inspect("b.pdf", new byte[] {1, 2, 0, 3, 0, (byte) 200})
                        .stored()
                        .format())
                .isEqualTo("unknown");
        assertThat(inspect("c.pdf", new byte[0]).stored().format()).isEqualTo("unknown");
    }

    @Test
    void eachGzipLayerIsALevelWithItsOwnDigests() throws IOException {
        Inspection<String> twice = inspect("a", Gzip.of(Gzip.of(PDF)));
        assertThat(twice.layers())
                .extracting(Inspection.Layer::format)
                .containsExactly("application/pdf", "application/gzip", "application/gzip");
        assertThat(twice.layers())
                .extracting(layer -> layer.digest(Algorithm.SHA_256))
                .containsExactly(Sha256.of(PDF), Sha256.of(Gzip.of(PDF)), Sha256.of(Gzip.of(Gzip.of(PDF))));
        assertThat(twice.inside()).isEqualTo("%PDF-");
    }

    @Test
    void membersOfOneGzipFileAreOneContent() throws IOException {
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        both.write(Gzip.of(PDF));
        both.write(Gzip.of(PDF));
        assertThat(inspect("a", both.toByteArray()).layers().get(0).size()).isEqualTo(2L * PDF.length);
    }

    @Test
    void aGzipFileCutAnywhereKeepsItsOwnDigestAndGetsNoInnerLevel() throws IOException {
        byte[] whole = Gzip.of(PDF);
        for (int length = 3; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            Inspection<String> inspection = inspect("a", cut);
            assertThat(inspection.layers()).hasSize(1);
            assertThat(inspection.stored().digest(Algorithm.SHA_256)).isEqualTo(Sha256.of(cut));
            assertThat(inspection.trouble()).isNotNull();
        }
    }

    @Test
    void unpackingStopsAtItsLimits() throws IOException {
        assertThat(inspect("bomb", Gzip.of(Gzip.of(new byte[32 << 20])))
                        .trouble()
                        .en())
                .contains("over 1100 times");
        Inspection<String> deep = inspect("deep", Gzip.of(Gzip.of(Gzip.of(Gzip.of(Gzip.of(PDF))))));
        assertThat(deep.layers()).hasSize(4);
        assertThat(deep.trouble().en()).contains("layers");
    }

    @Test
    void aFileThatGrowsWhileItIsReadIsRefused() throws IOException {
        Path file = Files.write(dir.resolve("log"), PDF);
        assertThatThrownBy(() -> Inspection.of(
                        file, Set.of(), (in, format) -> Files.write(file, PDF, StandardOpenOption.APPEND), n -> {}))
                .isInstanceOf(Inspection.Changing.class);
    }

    @Test
    @Tag("large")
    void aFileOverFourGibibytesIsReadWhole() throws IOException {
        Path file = dir.resolve("large");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((4L << 30) + 1);
        }
        // Digests are several times as fast with the optimising compiler, which the tests' own JVM goes without.
        Process inspection = new ProcessBuilder(Java.optimised(SizeAndMd5.class.getName(), file))
                .redirectErrorStream(true)
                .start();
        assertThat(inspection.getInputStream()).hasContent("4294967297 f18c798ff5d450dfe4d3acdc12b621ff");
    }

    static final class SizeAndMd5 {
        public static void main(String[] arguments) throws IOException {
            Inspection.Layer stored = Inspection.of(Path.of(arguments[0]), Set.of(), (in, format) -> "", n -> {})
                    .stored();
            System.out.print(stored.size() + " " + stored.digest(Algorithm.MD5));
        }
    }

    @Test
    void aDigestMatchesInAnyUsualSpellingAndNoOther() {
        String hex = "a9993e364706816aba3e25717850c26c9cd0d89d";
        for (String written : List.of(
                hex.toUpperCase(Locale.ROOT),
                "qZk+NkcGgWq6PiVxeFDCbJzQ2J0=",
                "sha1:VGMT4NSHA2AWVOR6EVYXQUGCNSONBWE5")) {
            assertThat(Algorithm.SHA_1.matches(written, hex)).as(written).isTrue();
        }
        assertThat(Algorithm.SHA_1.matches("", hex)).isFalse();
        assertThat(Algorithm.SHA_1.matches(hex.substring(1), hex)).isFalse();
        assertThat(Algorithm.named("sha256")).contains(Algorithm.SHA_256);
        assertThat(Algorithm.named("Tiger")).isEmpty();
    }
}
