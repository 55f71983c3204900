package dev.stemma.files;

import dev.stemma.api.NotFoundException;
import dev.stemma.api.Progress;
import dev.stemma.api.StemmaException;
import dev.stemma.files.Candidate.Reason;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Lists the files that the inputs name or hold. */
public final class Folders {
    /** The file that marks a store, whose sources must not be read a second time. */
    public static final String STORE_MARKER = "stemma-store.json";

    private Folders() {}

    public static List<Candidate> list(List<Input> inputs, Progress progress) {
        List<Candidate> all = new ArrayList<>();
        for (Input input : inputs) {
            if (Files.notExists(input.path())) {
                throw new NotFoundException(input.name() + ": no such file or folder");
            }
            if (Files.isDirectory(input.path())) {
                int start = all.size();
                walk(input, all, progress);
                all.subList(start, all.size())
                        .sort(Comparator.comparing(each -> each.input().name()));
            } else {
                all.add(new Candidate(
                        input, Reason.NAMED, input.pack(), input.path().toFile().length()));
            }
        }
        return all;
    }

    /** For a file met in a folder. macOS leaves a binary "._NAME" beside each file that it copies to a foreign disk. */
    public static Reason reason(String name, boolean device) {
        return device || name.startsWith("._") ? Reason.PASSED_OVER : Reason.IN_FOLDER;
    }

    private static void walk(Input folder, List<Candidate> into, Progress progress) {
        SimpleFileVisitor<Path> visitor = new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                if (!Files.exists(directory.resolve(STORE_MARKER))) {
                    return FileVisitResult.CONTINUE;
                }
                add(directory, Reason.PASSED_OVER, 0);
                return FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                add(
                        file,
                        reason(
                                String.valueOf(file.getFileName()),
                                attributes.isOther() && !LocalFiles.isFile(attributes)),
                        attributes.size());
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException cause) {
                add(file, cause instanceof FileSystemLoopException ? Reason.PASSED_OVER : Reason.NAMED, 0);
                return FileVisitResult.CONTINUE;
            }

            private void add(Path file, Reason reason, long size) {
                Path relative = folder.path().relativize(file);
                String separator = folder.name().endsWith("/") || folder.name().isEmpty() ? "" : "/";
                String name = relative.toString().isEmpty()
                        ? folder.name()
                        : folder.name() + separator + LocalFiles.shown(relative);
                into.add(new Candidate(
                        Input.of(file, name), reason, relative.getName(0).toString(), size));
                progress.update(Progress.Stage.LISTING, into.size(), 0);
            }
        };
        try {
            Files.walkFileTree(folder.path(), Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
        } catch (IOException e) {
            throw new StemmaException(folder.name() + ": cannot list the folder: " + e.getMessage(), e);
        }
    }
}
