package dev.stemma.client;

import dev.stemma.files.Input;
import dev.stemma.store.StoreFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Makes paths mean the same to the server. One such as {@code /dev/stdin} is this process's own, and is copied. */
final class Handover implements AutoCloseable {
    private static final Pattern OWN = Pattern.compile("/dev/stdin|/(dev|proc/self)/fd/\\d+");

    private final StoreFolder folder;
    private final List<Path> copies = new ArrayList<>();

    Handover(StoreFolder folder) {
        this.folder = folder;
    }

    Input input(Path path) {
        Input input = Input.of(path);
        Path shared = path(path);
        return shared.equals(path) ? input : new Input(shared, input.name(), input.origin(), false);
    }

    Path path(Path path) {
        if (!OWN.matcher(path.toString()).matches()) {
            return path;
        }
        try (InputStream in = Files.newInputStream(path)) {
            Path copy = Files.createTempFile(folder.temporary(), "piped", "");
            copies.add(copy);
            Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
            return copy;
        } catch (IOException e) {
            throw ClientFailures.of(e, "file", path, e);
        }
    }

    @Override
    public void close() {
        for (Path copy : copies) {
            try {
                Files.deleteIfExists(copy);
            } catch (IOException e) {
                throw ClientFailures.of(e, "file", copy, e);
            }
        }
    }
}
