package dev.stemma.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchIOException;

import dev.stemma.files.LocalFiles;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFaultIsNoAbsence() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), folder.resolve("loop"));
        for (Path path : List.of(folder.resolve("none"), file.resolve("below"), loop, folder.resolve("長".repeat(99)))) {
            assertThat(LocalFiles.showsAbsence(catchIOException(() -> Files.size(path)), path))
                    .as("%s", path)
                    .isTrue();
        }
        for (Path path : List.of(file, folder.resolve("unseen"))) {
            assertThat(LocalFiles.showsAbsence(new AccessDeniedException(path.toString()), path))
                    .isFalse();
            assertThat(LocalFiles.showsAbsence(new FileSystemException(path.toString(), null, "I/O error"), path))
                    .isFalse();
        }
    }

    @Test
    void noNameOpensADriveOrAStreamOnWindows() {
        assertThat(LocalFiles.windowsName("C:")).isEqualTo("C\uF03A");
        assertThat(LocalFiles.windowsName("why?.")).isEqualTo("why\uF03F\uF02E");
        assertThat(LocalFiles.windowsName("..")).isEqualTo("..");
    }
}
