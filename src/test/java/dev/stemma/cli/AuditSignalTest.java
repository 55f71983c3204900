package dev.stemma.cli;

import static dev.stemma.cli.AuditCommandTest.located;
import static dev.stemma.cli.AuditCommandTest.sha256;
import static dev.stemma.testing.Premis.document;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.stemma.testing.Java;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AuditSignalTest {
    @Test
    void aStoppedAuditKeepsWhatItCheckedAndLeavesTheStoreFreeMeanwhile(@TempDir Path folder) throws Exception {
        assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")));
        Cli cli = new Cli(folder);
        Path small = cli.file("root/a", "text");
        Path endless = folder.resolve("root/b").toAbsolutePath();
        try (RandomAccessFile sparse = new RandomAccessFile(endless.toFile(), "rw")) {
            sparse.setLength(1L << 40);
        }
        cli.run(
                "import",
                cli.file(
                        "records.xml",
                        document(located("a", "" + small, sha256("text")), located("b", "" + endless, sha256("")))));
        Path log = folder.resolve("log");
        // On one core, the first file is done when the second is open.
        Process audit = new ProcessBuilder(Java.quick(
                        "-XX:ActiveProcessorCount=1",
                        Main.class.getName(),
                        "audit",
                        "--lang=en",
                        "--root=" + endless.getParent(),
                        "--store=" + cli.store))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            while (audit.isAlive() && !hasOpen(audit, endless)) {
                Thread.sleep(50);
            }
            assertThat(cli.run("documents").exit()).isZero();
            audit.destroy();
            assertThat(audit.waitFor()).isEqualTo(143);
        } finally {
            audit.destroyForcibly();
        }
        assertThat(log)
                .hasContent(
                        "Checked: 1. Passed: 1. Left for the next audit: 1. Events recorded: 1.\nThe audit was interrupted.");
        assertThat(cli.run("query", "--format=csv", "SELECT ?id { [] st:object/dcterms:identifier ?id }")
                        .out())
                .isEqualTo("id\r\na\r\n");
    }

    private static boolean hasOpen(Process process, Path file) {
        try (Stream<Path> open = Files.list(Path.of("/proc/" + process.pid() + "/fd"))) {
            for (Path each : open.toList()) {
                if (Files.isSameFile(each, file)) {
                    return true;
                }
            }
            return false;
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }
}
