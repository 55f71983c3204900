package dev.stemma.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.files.FileTree.Links;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making a symbolic link needs a privilege there")
class FileTreeTest {
    private Path root;

    @BeforeEach
    void fill(@TempDir Path temporary) throws IOException {
        root = temporary.toRealPath();
        Files.writeString(Files.createDirectory(root.resolve("data")).resolve(".a.xml"), "abc");
        Files.writeString(Files.createDirectory(root.resolve("store")).resolve(Folders.STORE_MARKER), "{}");
        Files.createSymbolicLink(root.resolve("alias"), Path.of("data"));
        Files.createSymbolicLink(root.resolve("broken"), Path.of("gone"));
        Files.createSymbolicLink(root.resolve("loop"), Path.of("."));
    }

    private List<FileTree.Member> members(Path start, Links links) throws IOException {
        List<FileTree.Member> members = new ArrayList<>();
        FileTree.walk(start, links, members::add);
        return members;
    }

    @Test
    void followedLinksGiveTheirFilesAndLoopsEnd() throws IOException {
        assertThat(members(root, Links.FOLLOW))
                .map(each -> each.type() + " " + each.name())
                .containsExactlyInAnyOrder(
                        "FILE data/.a.xml", "FILE alias/.a.xml", "LINK broken", "LOOP loop", "STORE store");
    }

    @Test
    void skippedLinksAreReported() throws IOException {
        assertThat(members(root, Links.SKIP))
                .map(each -> each.type() + " " + each.name())
                .containsExactlyInAnyOrder("FILE data/.a.xml", "LINK alias", "LINK broken", "LINK loop", "STORE store");
    }

    @Test
    void aMemberHasItsSizeAndItsBytes() throws IOException {
        FileTree.Member file = members(root.resolve("data"), Links.SKIP).get(0);
        assertThat(file.size()).isEqualTo(3);
        try (InputStream in = file.entry().open()) {
            assertThat(in).hasContent("abc");
        }
    }

    @Test
    void aMissingRootIsAFaultAndNotAnEmptyFolder() throws IOException {
        assertThat(members(root.resolve("gone"), Links.SKIP)).singleElement().satisfies(member -> {
            assertThat(member.type()).isEqualTo(FileTree.Type.UNREADABLE);
            assertThat(member.fault()).hasMessageContaining("gone");
        });
    }
}
