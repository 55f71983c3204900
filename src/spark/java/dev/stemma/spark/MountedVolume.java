package dev.stemma.spark;

import dev.stemma.files.Candidate.Reason;
import dev.stemma.files.FileEntry;
import dev.stemma.files.FileTree;
import dev.stemma.files.LocalFiles;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Iterator;

/**
 * A disk that every executor has mounted. Hadoop's own driver would pass over broken links in silence, go round loops
 * of links, and wait for ever on a pipe.
 */
record MountedVolume(String root) implements Volume {
    private static Path path(String location) {
        return Path.of(URI.create(location));
    }

    @Override
    @SuppressWarnings("StreamResourceLeak") // It is closed after its last entry.
    public Children list(String folder) throws IOException {
        DirectoryStream<Path> stream = Files.newDirectoryStream(path(folder));
        Iterator<Path> children = stream.iterator();
        return () -> {
            if (children.hasNext()) {
                return child(children.next());
            }
            stream.close();
            return null;
        };
    }

    private Child child(Path path) throws IOException {
        String location = path.toUri().toString();
        try {
            BasicFileAttributes attributes = Files.isSymbolicLink(path) && !Files.exists(path)
                    ? Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
                    : Files.readAttributes(path, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                return new Child(location, loops(path) ? Reason.PASSED_OVER : null, 0);
            }
            return new Child(
                    location, Reason.of(FileTree.Type.of(attributes), Volume.name(location)), attributes.size());
        } catch (IOException e) {
            if (!InputFile.isLasting(e)) {
                throw e;
            }
            // Pass it on, so that the attempt to read it gives a finding with the cause.
            return new Child(location, Reason.NAMED, 0);
        }
    }

    private boolean loops(Path folder) throws IOException {
        Path top = path(root);
        for (Path above = folder.getParent(); above != null && above.startsWith(top); above = above.getParent()) {
            if (Files.isSameFile(above, folder)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean isFile(String location) throws IOException {
        Path path = path(location);
        try {
            Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            return !Files.isDirectory(path);
        } catch (IOException e) {
            if (LocalFiles.showsAbsence(e, path)) {
                return false;
            }
            throw e;
        }
    }

    @Override
    public FileEntry file(String location, long size) {
        return FileEntry.at(path(location));
    }

    @Override
    public String origin(String location) {
        return URI.create(location).getPath();
    }
}
