package dev.stemma.check;

import dev.stemma.read.Problem;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** The flaws of one document that another may mend, held packed. A table of events has one for each of its links. */
final class PendingList {
    private record Kind(Problem problem, Node condition) {}

    private final Node document;
    private final List<Kind> kinds = new ArrayList<>(0);
    private final Map<Kind, String> numbers = new HashMap<>();
    private final PackedTexts texts = new PackedTexts();

    PendingList(Node document) {
        this.document = document;
    }

    void add(Pending pending) {
        Flaw.Place place = pending.flaw().place();
        String kind = numbers.computeIfAbsent(new Kind(pending.flaw().problem(), pending.condition()), fresh -> {
            kinds.add(fresh);
            return String.valueOf(kinds.size() - 1);
        });
        texts.add(
                kind,
                place.sheet(),
                String.valueOf(place.line()),
                Objects.requireNonNull(place.entity()).getURI(),
                place.id(),
                pending.flaw().value(),
                pending.wanted().getURI());
    }

    boolean isEmpty() {
        return kinds.isEmpty();
    }

    Stream<Pending> stream() {
        return texts.stream().map(each -> {
            Kind kind = kinds.get(each.number(0));
            Flaw.Place place = new Flaw.Place(
                    document, each.optional(1), each.number(2), Terms.iri(each.text(3)), each.optional(4));
            return new Pending(
                    new Flaw(kind.problem(), place, each.optional(5), null), kind.condition(), Terms.iri(each.text(6)));
        });
    }
}
