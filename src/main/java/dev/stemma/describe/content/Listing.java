package dev.stemma.describe.content;

import dev.stemma.api.Phrase;
import dev.stemma.api.Progress;
import dev.stemma.files.Folders;
import dev.stemma.files.LocalFiles;
import dev.stemma.text.Messages;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The regular files below a folder, in order of path, and what else is there. No symbolic link is followed. */
public record Listing(List<File> files, List<Passed> passed) {
    static final Messages MESSAGES = new Messages("content");

    public record File(Path path, long size) {}

    /** A fault hides content; the rest holds none of its own. */
    public record Passed(Path path, Phrase why, boolean fault) {}

    public static Listing of(Path folder, Progress progress) {
        List<File> files = new ArrayList<>();
        List<Passed> passed = new ArrayList<>();
        SimpleFileVisitor<Path> visitor = new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes)
                    throws IOException {
                // Java walks into a junction of Windows, which is a link too.
                if (attributes.isOther() && !directory.toRealPath().equals(directory)) {
                    passed.add(new Passed(directory, MESSAGES.phrase("link"), false));
                    return FileVisitResult.SKIP_SUBTREE;
                }
                if (!Files.exists(directory.resolve(Folders.STORE_MARKER), LinkOption.NOFOLLOW_LINKS)) {
                    return FileVisitResult.CONTINUE;
                }
                passed.add(new Passed(directory, MESSAGES.phrase("store"), false));
                return FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (LocalFiles.isFile(attributes)) {
                    files.add(new File(file, attributes.size()));
                    progress.update(Progress.Stage.LISTING, files.size(), 0);
                } else {
                    passed.add(
                            new Passed(file, MESSAGES.phrase(attributes.isSymbolicLink() ? "link" : "special"), false));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException cause) {
                passed.add(new Passed(file, unreadable(cause), true));
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult postVisitDirectory(Path directory, @Nullable IOException cause) {
                return cause == null ? FileVisitResult.CONTINUE : visitFileFailed(directory, cause);
            }
        };
        try {
            Files.walkFileTree(folder, visitor);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        files.sort(Comparator.comparing(File::path));
        passed.sort(Comparator.comparing(Passed::path));
        return new Listing(files, passed);
    }

    /** Java's own message for the commonest faults is only the file's name. */
    public static Phrase unreadable(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return MESSAGES.phrase("denied");
        }
        return cause instanceof NoSuchFileException
                ? MESSAGES.phrase("gone")
                : MESSAGES.phrase("unreadable", String.valueOf(cause.getMessage()));
    }
}
