package dev.stemma.render;

import dev.stemma.api.ExportLoss;
import dev.stemma.api.Language;
import dev.stemma.export.Losses;
import dev.stemma.graph.Iris;
import dev.stemma.text.Messages;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What an export could not carry: a heading for each reason, and a line for each loss. */
public final class LossText {
    private static final Messages MESSAGES = new Messages("export");

    private LossText() {}

    public static List<String> lines(List<ExportLoss> losses, Language language) {
        List<String> lines = new ArrayList<>();
        ExportLoss.Reason last = null;
        for (ExportLoss loss : losses) {
            if (loss.reason() != last) {
                last = loss.reason();
                lines.add(MESSAGES.text(language, "heading." + last.name().toLowerCase(Locale.ROOT)));
            }
            String entities = loss.entities().stream().map(LossText::name).collect(Collectors.joining(", "));
            boolean more = loss.entities().size() == Losses.EXAMPLES && loss.count() > Losses.EXAMPLES;
            lines.add("  "
                    + MESSAGES.text(
                            language, "line", loss.unit(), loss.count(), loss.why(), entities + (more ? ", …" : "")));
        }
        return lines;
    }

    private static String name(String iri) {
        // An IRI under a document ends in a mere number, which would tell the reader nothing, so it is shown whole.
        return iri.matches(".*/document/\\p{XDigit}{64}(/.*)?") ? iri : Iris.valueOf(Terms.iri(iri));
    }
}
