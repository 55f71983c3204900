package dev.stemma.audit;

import dev.stemma.api.AuditReport.Status;
import dev.stemma.api.Phrase;
import dev.stemma.describe.content.Algorithm;
import dev.stemma.describe.content.Listing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Node;

/**
 * One object, compared with one file.
 *
 * @param remarks what was wrong, or is worth knowing although it passed
 * @param compared the algorithms whose digests matched
 */
public record Check(Path path, Node object, Instant time, Status status, List<Phrase> remarks, List<String> compared) {
    /** Reads the file once, however many objects it is. */
    static List<Check> of(
            RootReader disk, Path path, List<LocatedObject> objects, Map<LocatedObject, Expected> expected) {
        Function<LocatedObject, Expected> wanted = known -> expected.getOrDefault(known, Expected.NOTHING);
        try {
            Path real = disk.follow(path);
            long size = Files.size(real);
            Set<Algorithm> algorithms = EnumSet.noneOf(Algorithm.class);
            objects.forEach(known -> algorithms.addAll(wanted.apply(known).toCompute(size)));
            RootReader.Reading reading = algorithms.isEmpty()
                    ? new RootReader.Reading(Instant.now(), size, Map.of())
                    : disk.read(real, algorithms);
            return objects.stream()
                    .map(known -> compare(path, known.file(), wanted.apply(known), reading))
                    .toList();
        } catch (NoSuchFileException e) {
            return failed(path, objects, Status.MISSING, List.of());
        } catch (RootReader.Refused e) {
            return failed(path, objects, Status.UNREADABLE, List.of(Audit.MESSAGES.phrase(e.key)));
        } catch (IOException e) {
            return failed(path, objects, Status.UNREADABLE, List.of(Listing.unreadable(e)));
        }
    }

    private static List<Check> failed(Path path, List<LocatedObject> objects, Status status, List<Phrase> remarks) {
        return objects.stream()
                .map(known -> new Check(path, known.file(), Instant.now(), status, remarks, List.of()))
                .toList();
    }

    private static Check compare(Path path, Node object, Expected wanted, RootReader.Reading found) {
        List<Phrase> remarks = new ArrayList<>();
        List<String> compared = new ArrayList<>();
        found.digests().forEach((algorithm, hex) -> {
            if (wanted.digests().containsKey(algorithm)) {
                wanted.wrong(algorithm, hex)
                        .ifPresentOrElse(
                                written -> remarks.add(
                                        Audit.MESSAGES.phrase("why.digest", algorithm.label(), hex, written)),
                                () -> compared.add(algorithm.label()));
            }
        });
        Status status = !remarks.isEmpty() ? Status.CHANGED : compared.isEmpty() ? Status.UNVERIFIED : Status.PASSED;
        if (!wanted.allows(found.size())) {
            // Where the digests match, it is the recorded size that is wrong.
            remarks.add(
                    0,
                    Audit.MESSAGES.phrase(
                            "why.size", found.size(), wanted.sizes().iterator().next()));
            status = status == Status.PASSED ? status : Status.CHANGED;
        }
        wanted.unknown().forEach(name -> remarks.add(Audit.MESSAGES.phrase("why.algorithm", name)));
        if (status == Status.UNVERIFIED && wanted.unknown().isEmpty()) {
            remarks.add(Audit.MESSAGES.phrase("why.no-digest"));
        }
        return new Check(path, object, found.time(), status, remarks, compared);
    }
}
