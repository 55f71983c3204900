package dev.stemma.store;

import dev.stemma.files.Disk;
import dev.stemma.graph.Iris;
import dev.stemma.graph.SurveyedDocument;
import dev.stemma.read.Source;
import dev.stemma.store.log.Catalogue;
import dev.stemma.store.log.DocumentState;
import dev.stemma.text.Sha256;
import dev.stemma.vocab.St;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.apache.jena.graph.Node;
import org.slf4j.LoggerFactory;

/**
 * The IRIs that withdrawn documents described, as sorted hashes. They follow from the catalogue and the sources, and
 * the folder {@code withdrawn} only saves reading a source twice.
 */
final class Withdrawals {
    private final StoreFolder folder;
    private final Catalogue catalogue;
    private final Sources sources;
    private Set<String> loaded = Set.of();
    private volatile long[] hashes = {};

    Withdrawals(StoreFolder folder, Catalogue catalogue, Sources sources) {
        this.folder = folder;
        this.catalogue = catalogue;
        this.sources = sources;
    }

    boolean has(String iri) {
        String documents = folder.base() + "document/";
        if (iri.startsWith(documents)) {
            DocumentState holding =
                    catalogue.get(iri.substring(documents.length()).split("/", 2)[0]);
            return holding != null && !holding.isActive();
        }
        return Arrays.binarySearch(hashes, hash(iri)) >= 0;
    }

    /** Catches up with the catalogue. */
    synchronized void update() {
        Map<String, DocumentState> wanted = new HashMap<>();
        catalogue.all().stream().filter(each -> !each.isActive()).forEach(each -> wanted.put(fileName(each), each));
        if (wanted.keySet().equals(loaded)) {
            return;
        }
        boolean onlyMore = wanted.keySet().containsAll(loaded);
        LongStream more = wanted.entrySet().stream()
                .filter(each -> !onlyMore || !loaded.contains(each.getKey()))
                .flatMapToLong(each -> LongStream.of(of(each.getValue(), each.getKey())));
        hashes = LongStream.concat(onlyMore ? LongStream.of(hashes) : LongStream.empty(), more)
                .sorted()
                .toArray();
        loaded = Set.copyOf(wanted.keySet());
    }

    /** The same bytes give other IRIs under other options. */
    private static String fileName(DocumentState holding) {
        return holding.sha256() + "-" + Sha256.brief(holding.settings().flags() + units(holding));
    }

    private static List<Optional<String>> units(DocumentState holding) {
        return holding.origins().stream()
                .map(DocumentState.Origin::unit)
                .distinct()
                .toList();
    }

    private long[] of(DocumentState holding, String name) {
        Path file = folder.root().resolve("withdrawn").resolve(name);
        long[] found = {};
        try {
            if (Files.exists(file)) {
                ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
                found = new long[bytes.remaining() / Long.BYTES];
                bytes.asLongBuffer().get(found);
            } else {
                found = read(holding);
                if (folder.isReadOnly()) {
                    return found;
                }
                ByteBuffer bytes = ByteBuffer.allocate(found.length * Long.BYTES);
                bytes.asLongBuffer().put(found);
                Files.createDirectories(file.resolveSibling(""));
                Disk.write(file, folder.temporary(), out -> out.write(bytes.array()));
            }
            return found;
        } catch (IOException e) {
            // A store must be served even if withdrawn bytes are lost. Their entities are then unknown, not gone.
            LoggerFactory.getLogger(Withdrawals.class)
                    .warn("Cannot note what the withdrawn {} described: {}", holding.name(), Disk.cause(e));
            return found;
        }
    }

    private long[] read(DocumentState holding) throws IOException {
        LongStream.Builder found = LongStream.builder();
        Source source = sources.read(holding.sha256());
        for (Optional<String> unit : units(holding)) {
            Iris iris = holding.settings().scoping().iris(folder.base(), unit.orElse(null));
            new SurveyedDocument(source, iris, holding.settings().profile()).describe(entity -> {
                found.add(hash(entity.iri()));
                entity.derived().stream()
                        .filter(triple -> triple.predicateMatches(St.ALIAS))
                        .forEach(triple -> found.add(hash(triple.getObject())));
            });
        }
        return found.build().toArray();
    }

    private static long hash(Node iri) {
        return hash(iri.getURI());
    }

    private static long hash(String iri) {
        return Long.parseUnsignedLong(Sha256.brief(iri).substring(0, 16), 16);
    }
}
