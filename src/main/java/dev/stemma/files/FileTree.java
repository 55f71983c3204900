package dev.stemma.files;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks everything below a folder, for import, describe and audit alike. Nothing is left out in silence. */
public final class FileTree extends SimpleFileVisitor<Path> {
    public enum Links {
        FOLLOW,
        SKIP
    }

    public enum Type {
        FILE,
        /** A symbolic link or junction that is not followed, or that leads nowhere. */
        LINK,
        /** A link to a folder that holds it. */
        LOOP,
        /** A device, pipe or socket, on which a reader could wait for ever. */
        SPECIAL,
        /** A Stemma store, which is not entered. */
        STORE,
        /** A file or folder that could not be looked at. */
        UNREADABLE,
        /** A folder whose listing failed part-way. */
        PARTLY_LISTED;

        /** Of anything but a folder. */
        public static Type of(BasicFileAttributes attributes) {
            return LocalFiles.isFile(attributes) ? FILE : attributes.isSymbolicLink() ? LINK : SPECIAL;
        }
    }

    /**
     * One thing that the walk met.
     *
     * @param name its path below the root, with slashes; empty for the root itself
     * @param path where it is on disk. Only this keeps a name whose bytes the locale cannot decode
     * @param size when it was listed
     * @param fault why it could not be read or listed
     */
    public record Member(
            Type type,
            String name,
            Path path,
            FileEntry entry,
            long size,
            @Nullable IOException fault) {}

    private final Path root;
    private final boolean follow;
    private final LinkOption[] options;
    private final Consumer<Member> consumer;

    private FileTree(Path root, Links links, Consumer<Member> consumer) {
        this.root = root;
        this.follow = links == Links.FOLLOW;
        this.options = follow ? new LinkOption[0] : new LinkOption[] {LinkOption.NOFOLLOW_LINKS};
        this.consumer = consumer;
    }

    /** In the order of the disk. With {@link Links#SKIP} the root must be a real path. */
    public static void walk(Path root, Links links, Consumer<Member> consumer) throws IOException {
        FileTree tree = new FileTree(root, links, consumer);
        Files.walkFileTree(
                root, tree.follow ? Set.of(FileVisitOption.FOLLOW_LINKS) : Set.of(), Integer.MAX_VALUE, tree);
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
        // Java walks into a junction of Windows, which is a link too.
        boolean junction =
                !follow && attributes.isOther() && !folder.toRealPath().equals(folder);
        if (!junction && !Files.exists(folder.resolve(Folders.STORE_MARKER), options)) {
            return FileVisitResult.CONTINUE;
        }
        report(junction ? Type.LINK : Type.STORE, folder, 0, null);
        return FileVisitResult.SKIP_SUBTREE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        report(Type.of(attributes), file, attributes.size(), null);
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException fault) {
        report(fault instanceof FileSystemLoopException ? Type.LOOP : Type.UNREADABLE, file, 0, fault);
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException fault) {
        if (fault != null) {
            report(Type.PARTLY_LISTED, folder, 0, fault);
        }
        return FileVisitResult.CONTINUE;
    }

    private void report(Type type, Path path, long size, @Nullable IOException fault) {
        String name = LocalFiles.shown(root.relativize(path));
        consumer.accept(new Member(type, name, path, FileEntry.at(path, options), size, fault));
    }
}
