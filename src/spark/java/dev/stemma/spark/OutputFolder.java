package dev.stemma.spark;

import dev.stemma.api.Language;
import dev.stemma.api.StemmaException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** The folder that is written. */
record OutputFolder(Hadoop hadoop, URI root) implements Serializable {
    /** What the steps hand on to one another. It is deleted at the end. */
    static final String WORK = "_work";

    static OutputFolder create(Hadoop hadoop, String name, String input, Language language) throws IOException {
        Path path = hadoop.qualified(name);
        FileSystem system = hadoop.of(path);
        if (system.exists(path)
                && (!system.getFileStatus(path).isDirectory()
                        || system.listStatusIterator(path).hasNext())) {
            throw new StemmaException(Summary.MESSAGES.text(language, "exists", name));
        }
        Path read = hadoop.qualified(input);
        if (Stream.iterate(path, Objects::nonNull, Path::getParent).anyMatch(read::equals)) {
            throw new StemmaException(Summary.MESSAGES.text(language, "inside", name));
        }
        OutputFolder output = new OutputFolder(hadoop, path.toUri());
        for (String folder : List.of(WORK, "quads", "paths")) {
            if (!system.mkdirs(output.path(folder))) {
                throw new StemmaException(Summary.MESSAGES.text(language, "cannot-make", name));
            }
        }
        return output;
    }

    Path path(String name) {
        return new Path(new Path(root), name);
    }

    private FileSystem system() throws IOException {
        return hadoop.of(new Path(root));
    }

    OutputStream write(String name) throws IOException {
        return system().create(path(name), false);
    }

    long bytes(String name) throws IOException {
        return system().getContentSummary(path(name)).getLength();
    }

    void move(String from, String to) throws IOException {
        if (!system().rename(path(from), path(to))) {
            throw new IOException("Cannot move " + path(from) + " to " + path(to));
        }
    }

    void complete() throws IOException {
        system().delete(path(WORK), true);
        write("_SUCCESS").close();
    }
}
