package dev.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.cli.Cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The script bin/stemma, with stand-ins for Java and Maven that say how they were called. */
class LauncherTest {
    @TempDir
    Path folder;

    private Path checkout;

    @BeforeEach
    void prepare() throws IOException {
        checkout = folder.resolve("check out");
        Files.createDirectories(checkout.resolve("bin"));
        Files.copy(Path.of("bin/stemma"), checkout.resolve("bin/stemma"), COPY_ATTRIBUTES);
        Files.setLastModifiedTime(Files.createFile(checkout.resolve("pom.xml")), FileTime.fromMillis(1000));
        Files.createSymbolicLink(folder.resolve("link"), Path.of("check out/bin/stemma"));
        java("17.0.1");
        program("mvn", "echo \"mvn $*\"; echo jar > target/stemma.jar");
    }

    @Test
    void itBuildsOnceAndAgainWhenASourceIsNewer() throws Exception {
        Run first = launch("./link documents");
        assertThat(first.err()).contains("mvn -q -Dquick -DskipTests package");
        assertThat(first.out()).doesNotContain("mvn").endsWith("/stemma.jar\ndocuments\n");
        assertThat(launch("./link documents").err()).isEmpty();
        Files.setLastModifiedTime(checkout.resolve("target/launcher/stemma.jar"), FileTime.fromMillis(0));
        assertThat(launch("./link documents").err()).contains("mvn");
    }

    @Test
    void argumentsOptionsAndTheLanguageReachJava() throws Exception {
        Run run = launch("LANG=ja_XX STEMMA_JAVA_OPTS='-Xmx1g -XX:+UseG1GC' ./link query 'SELECT * {}' ''");
        assertThat(run.out())
                .startsWith("UTF-8\n")
                .contains("-Dstemma.locale=ja_XX\n", "-Xmx1g\n-XX:+UseG1GC\n-jar\n")
                .doesNotContain("ParallelGC")
                .endsWith("query\nSELECT * {}\n\n");
    }

    @Test
    void aBrokenEnvironmentIsExplained() throws Exception {
        assertTrouble(launch("JAVA_HOME=absent ./link"), "which has no bin/java");
        program("mvn", "exit 1");
        assertTrouble(launch("./link"), "The build failed");
        java("1.8.0_402");
        assertTrouble(launch("./link"), "is version 8");
    }

    private static void assertTrouble(Run run, String message) {
        assertThat(run.err()).contains(message);
        assertThat(run.exit()).isEqualTo(2);
    }

    private void java(String version) throws IOException {
        program("java", """
                if [ "$1" = -version ]; then echo 'openjdk version "%s"' >&2; exit; fi
                locale charmap
                printf '%%s\\n' "$@"
                """.formatted(version));
    }

    private void program(String name, String script) throws IOException {
        Path file = Files.createDirectories(folder.resolve("tools")).resolve(name);
        Files.writeString(file, "#!/bin/sh\n" + script);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private Run launch(String command) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors");
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectError(errors.toFile());
        builder.environment().clear();
        builder.environment().put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, Files.readString(errors));
    }
}
