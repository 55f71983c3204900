package dev.stemma.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Options;
import dev.stemma.testing.WithArchive;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.spark.deploy.SparkSubmit;
import org.junit.jupiter.api.Test;

/** The jars as they were built. */
class JarTest extends WithArchive {
    @Test
    void sparkIsInNeitherAndTheJobOnlyInItsOwn() throws IOException {
        try (ZipFile main = new ZipFile("target/stemma.jar");
                ZipFile job = new ZipFile("target/stemma-spark.jar")) {
            assertThat(main.stream().map(ZipEntry::getName))
                    .noneMatch(name -> name.matches("scala/.*|.*/(spark|hadoop|shaded/com)/.*"));
            assertThat(job.stream().map(ZipEntry::getName))
                    .noneMatch(name -> name.matches(
                            "(scala|org/slf4j|com/google|org/apache/(spark|hadoop|commons|thrift))/.*[^/]"));
        }
    }

    /** With Spark's own settings, in a JVM that has Stemma and Jena only from the jar. */
    @Test
    void submittedItGivesTheSameAsImport() throws IOException, InterruptedException {
        String libraries = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar") && !entry.contains("jena-"))
                .collect(Collectors.joining(File.pathSeparator));
        Path output = temporary.resolve("out");
        Path summary = temporary.resolve("summary");
        Path log = temporary.resolve("log");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                        "--class-path=" + libraries,
                        SparkSubmit.class.getName(),
                        "--master=local[2]",
                        "--conf=spark.ui.enabled=false",
                        "--conf=spark.driver.host=127.0.0.1",
                        "target/stemma-spark.jar",
                        "examples",
                        output.toString())
                .redirectOutput(summary.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(process.exitValue()).as(Files.readString(log)).isZero();
        new Written(output, Files.readString(summary))
                .assertSameAs(archive, archive.add(Options.defaults(), Path.of("examples")));
    }
}
