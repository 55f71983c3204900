package dev.stemma.export;

import dev.stemma.api.Language;
import dev.stemma.api.Phrase;
import dev.stemma.graph.Iris;
import dev.stemma.text.Messages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** What an export could not carry, tallied unit by unit. */
public final class Losses {
    private static final Messages MESSAGES = new Messages("export");
    private static final int EXAMPLES = 3;
    private static final int MOST_CONFLICTS = 1000;

    /** Why something is listed. */
    public enum Reason {
        CONFLICT,
        LOST,
        GAP,
        SECRET
    }

    /** One unit and one reason, with how often it occurred and the first few entities by IRI. */
    public record Loss(Reason reason, String unit, Phrase why, long count, List<Node> entities) {}

    private final Map<List<Object>, Loss> losses = new HashMap<>();
    private int conflicts;

    /** The value has no place in the target. */
    public void lost(Node entity, String unit, Phrase why) {
        add(Reason.LOST, entity, unit, why);
    }

    /** The target demands what the source lacks. */
    public void gap(Node entity, String unit, Phrase why) {
        add(Reason.GAP, entity, unit, why);
    }

    public void secret(Node entity, String unit) {
        add(Reason.SECRET, entity, unit, MESSAGES.phrase("secret"));
    }

    /** Each conflict has words of its own, so only so many are kept. */
    public void conflict(Node entity, String unit, Phrase what) {
        add(Reason.CONFLICT, entity, unit, ++conflicts <= MOST_CONFLICTS ? what : MESSAGES.phrase("more-conflicts"));
    }

    private void add(Reason reason, Node entity, String unit, Phrase why) {
        losses.merge(
                List.of(reason, unit, why),
                new Loss(reason, unit, why, 1, List.of(entity)),
                (known, one) -> new Loss(
                        reason,
                        unit,
                        why,
                        known.count() + 1,
                        Stream.concat(known.entities().stream(), Stream.of(entity))
                                .distinct()
                                .sorted(MergedRecords.BY_IRI)
                                .limit(EXAMPLES)
                                .toList()));
    }

    public List<Loss> all() {
        return losses.values().stream()
                .sorted(Comparator.comparing(Loss::reason)
                        .thenComparing(Loss::unit)
                        .thenComparing(loss -> loss.why().en()))
                .toList();
    }

    /** A heading for each reason, and a line for each loss. */
    public List<String> lines(Language language) {
        List<String> lines = new ArrayList<>();
        Reason last = null;
        for (Loss loss : all()) {
            if (loss.reason() != last) {
                last = loss.reason();
                lines.add(MESSAGES.text(language, "heading." + last.name().toLowerCase(Locale.ROOT)));
            }
            String entities = loss.entities().stream().map(Losses::name).collect(Collectors.joining(", "));
            boolean more = loss.entities().size() == EXAMPLES && loss.count() > EXAMPLES;
            lines.add("  "
                    + MESSAGES.text(
                            language, "line", loss.unit(), loss.count(), loss.why(), entities + (more ? ", …" : "")));
        }
        return lines;
    }

    private static String name(Node entity) {
        String iri = entity.toString();
        // The last part of such an IRI is only a number.
        return iri.matches(".*/document/\\p{XDigit}{64}(/.*)?") ? iri : Iris.valueOf(entity);
    }
}
