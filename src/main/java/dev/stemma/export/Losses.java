package dev.stemma.export;

import dev.stemma.api.ExportLoss;
import dev.stemma.api.ExportLoss.Reason;
import dev.stemma.api.Phrase;
import dev.stemma.text.Messages;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** What an export could not carry, tallied unit by unit. */
public final class Losses {
    private static final Messages MESSAGES = new Messages("export");
    public static final int EXAMPLES = 3;
    private static final int MOST_CONFLICTS = 1000;

    private final Map<List<Object>, ExportLoss> losses = new HashMap<>();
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
                new ExportLoss(reason, unit, why, 1, List.of(entity.toString())),
                (known, one) -> new ExportLoss(
                        reason,
                        unit,
                        why,
                        known.count() + 1,
                        Stream.concat(known.entities().stream(), Stream.of(entity.toString()))
                                .distinct()
                                .sorted()
                                .limit(EXAMPLES)
                                .toList()));
    }

    public List<ExportLoss> all() {
        return losses.values().stream()
                .sorted(Comparator.comparing(ExportLoss::reason)
                        .thenComparing(ExportLoss::unit)
                        .thenComparing(loss -> loss.why().en()))
                .toList();
    }
}
