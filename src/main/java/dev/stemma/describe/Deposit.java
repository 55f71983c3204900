package dev.stemma.describe;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stemma.api.Attribution;
import dev.stemma.api.Finding;
import dev.stemma.api.ImportResult;
import dev.stemma.api.Options;
import dev.stemma.api.RefusedException;
import dev.stemma.api.ScopePer;
import dev.stemma.files.Input;
import dev.stemma.store.StoreAccess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.IOConsumer;

/** Imports a document that Stemma wrote, through the ordinary import of a local store or a server. */
public final class Deposit {
    private Deposit() {}

    /**
     * Throws unless the document is then in the store. Its findings are in the result.
     *
     * @param origin the path that the catalogue gives it
     * @param scope as in {@link Address}
     */
    public static ImportResult into(
            StoreAccess store,
            String origin,
            List<String> scope,
            Options options,
            Attribution by,
            IOConsumer<Writer> document) {
        Options scoped = options.withScope(scope.isEmpty() ? null : scope.get(0))
                .withScopePer(scope.size() > 1 ? ScopePer.PACKAGE : null);
        Path file = null;
        try {
            // The file goes into the store's folder, since a running server may not see this process's /tmp.
            file = Files.createTempFile(store.checkWritable().temporary(), "made", ".xml");
            try (Writer out = Files.newBufferedWriter(file, UTF_8)) {
                document.accept(out);
            }
            List<Input> inputs =
                    List.of(new Input(file, origin, origin, false, scope.size() > 1 ? scope.get(1) : null));
            ImportResult result = store.importInputs(inputs, scoped, by);
            if (result.count(ImportResult.Status.REFUSED) > 0) {
                throw new RefusedException(origin + ": "
                        + result.findings().stream().map(Finding::message).collect(Collectors.joining(" ")));
            }
            return result;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (file != null) {
                FileUtils.deleteQuietly(file.toFile());
            }
        }
    }
}
