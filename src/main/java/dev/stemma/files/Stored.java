package dev.stemma.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file on any file system. */
public interface Stored {
    /** Only its ending counts. */
    String name();

    long size() throws IOException;

    InputStream open() throws IOException;

    static Stored at(Path path) {
        return new Stored() {
            @Override
            public String name() {
                return path.toString();
            }

            @Override
            public long size() throws IOException {
                return Files.size(path);
            }

            @Override
            public InputStream open() throws IOException {
                return Files.newInputStream(path);
            }
        };
    }
}
