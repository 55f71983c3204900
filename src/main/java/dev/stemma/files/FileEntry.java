package dev.stemma.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;

/** A file to read, wherever its bytes are. All readers take this, so a file need not have a {@link Path}. */
public interface FileEntry {
    /** It ends with the file's own name, and so with its extension. */
    String name();

    /** As stored, so before gzip is unpacked. */
    long size() throws IOException;

    /** A new stream from the first byte. */
    InputStream open() throws IOException;

    static FileEntry at(Path path, OpenOption... options) {
        return new FileEntry() {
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
                return Files.newInputStream(path, options);
            }
        };
    }
}
