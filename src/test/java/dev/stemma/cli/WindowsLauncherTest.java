package dev.stemma.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The parts of bin/stemma.cmd that are written in Java. */
class WindowsLauncherTest {
    @TempDir
    Path folder;

    @Test
    void argumentsAreSplitAsWindowsProgramsSplitThem() {
        assertThat(WindowsArguments.split(" import  \"C:\\档案 (1) & more!\\a.xml\" \\\\server\\share \"\" --a=\"b c\""))
                .containsExactly("import", "C:\\档案 (1) & more!\\a.xml", "\\\\server\\share", "", "--a=b c");
        assertThat(WindowsArguments.split("\"say \\\"a\\\" \"\"b\"\"\" \"C:\\a b\\\\\" x"))
                .containsExactly("say \"a\" \"b\"", "C:\\a b\\", "x");
        assertThat(WindowsArguments.split("import \"C:\\my scans\\\"")).containsExactly("import", "C:\\my scans\\");
        assertThat(WindowsArguments.split("")).isEmpty();
    }

    @Test
    void aWildcardNamesFilesOnlyOutsideQuotes() throws IOException {
        Path first = Files.createFile(folder.resolve("a.XML"));
        Path second = Files.createFile(folder.resolve("b.xml"));
        Files.createFile(folder.resolve("c.txt"));
        String all = folder + "/*.xml";
        assertThat(WindowsArguments.split(all + " \"" + all + "\" " + all + "x"))
                .containsExactly(first.toString(), second.toString(), all, all + "x");
    }

    @Test
    void aJarIsOutdatedByAnyNewerSource() throws IOException {
        Path source = Files.createFile(
                Files.createDirectory(folder.resolve("queries")).resolve("a.rq"));
        Path jar = Files.createFile(folder.resolve("stemma.jar"));
        Instant built = Instant.now().plusSeconds(10);
        Files.setLastModifiedTime(jar, FileTime.from(built));
        assertThat(BuildCheck.isCurrent(jar, folder)).isTrue();
        Files.setLastModifiedTime(source, FileTime.from(built.plusSeconds(1)));
        assertThat(BuildCheck.isCurrent(jar, folder)).isFalse();
    }

    @Test
    void theBatchFileIsAsciiWithTheLineEndsThatCmdNeeds() throws IOException {
        assertThat(Files.readString(Path.of("bin/stemma.cmd"))).matches("(?:[ -~]*+\r\n)++");
    }
}
