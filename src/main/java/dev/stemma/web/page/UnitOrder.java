package dev.stemma.web.page;

import dev.stemma.vocab.DataFiles;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.TurtleFile;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** The order in which a record's units are shown: identifiers first, then as the ontology's files list them. */
final class UnitOrder {
    private static final Map<Node, Integer> RANKS = new HashMap<>();

    static final Comparator<Node> DICTIONARY = Comparator.<Node, Boolean>comparing(property -> !isIdentifier(property))
            .thenComparing(UnitOrder::isAttribute)
            .thenComparing(
                    property -> property.equals(Terms.VALUE) ? -1 : RANKS.getOrDefault(property, Integer.MAX_VALUE))
            .thenComparing(Node::getURI);

    static {
        Node form = St.term("form");
        for (String file : DataFiles.list("ontology", ".ttl")) {
            TurtleFile.read(file.replace(".ttl", "")).triples().stream()
                    .filter(triple -> triple.predicateMatches(form))
                    .forEach(triple -> RANKS.putIfAbsent(triple.getSubject(), RANKS.size()));
        }
    }

    private UnitOrder() {}

    /** Whether the unit identifies some kind of entity. */
    static boolean isIdentifier(Node property) {
        return Identifiers.ALL.contains(property);
    }

    static boolean isAttribute(Node property) {
        Unit unit = Vocabulary.get().unit(property);
        return unit != null && unit.form() == Unit.Form.ATTRIBUTE;
    }

    private static final class Identifiers {
        static final Set<Node> ALL = Vocabulary.get().standards().stream()
                .flatMap(standard -> standard.kinds().stream())
                .flatMap(kind -> Stream.ofNullable(kind.identifiedBy()))
                .collect(Collectors.toSet());
    }
}
