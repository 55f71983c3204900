package dev.stemma.spark;

import dev.stemma.files.Candidate.Reason;
import dev.stemma.files.FileEntry;
import dev.stemma.files.FileTree;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.hadoop.security.AccessControlException;

/** HDFS, an object store, or anything else that Hadoop has a driver for. */
record HadoopVolume(Hadoop hadoop) implements Volume {
    private static Path path(String location) {
        return new Path(URI.create(location));
    }

    @Override
    public Children list(String folder) throws IOException {
        Path path = path(folder);
        RemoteIterator<FileStatus> children = hadoop.of(path).listStatusIterator(path);
        return () -> children.hasNext() ? child(children.next()) : null;
    }

    private static Child child(FileStatus status) {
        Reason reason = status.isDirectory()
                ? null
                : Reason.of(FileTree.Type.FILE, status.getPath().getName());
        return new Child(status.getPath().toUri().toString(), reason, status.getLen());
    }

    @Override
    public boolean isFile(String location) throws IOException {
        Path path = path(location);
        try {
            return !hadoop.of(path).getFileStatus(path).isDirectory();
        } catch (FileNotFoundException e) {
            return false;
        }
    }

    @Override
    public FileEntry file(String location, long size) {
        Path path = path(location);
        return new FileEntry() {
            @Override
            public String name() {
                return path.getName();
            }

            @Override
            public long size() {
                return size;
            }

            @Override
            public InputStream open() throws IOException {
                try {
                    return hadoop.of(path).open(path);
                } catch (FileNotFoundException e) {
                    throw new NoSuchFileException(location, null, e.getMessage());
                } catch (AccessControlException e) {
                    throw new AccessDeniedException(location, null, e.getMessage());
                }
            }
        };
    }

    @Override
    public String origin(String location) {
        return path(location).toString();
    }
}
