package dev.stemma.vocab;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.SKOS;
import org.jspecify.annotations.Nullable;

/** Finds the concept that a wording names. Case, width, spacing and punctuation do not count. */
public final class Wordings {
    private static final int LONGEST = 300;
    private static final int MOST_REMEMBERED = 2000;

    private final Map<Node, Map<String, Node>> schemes = new HashMap<>();
    private final Map<Node, Map<String, Optional<Node>>> remembered = new ConcurrentHashMap<>();

    Wordings(Graph ontology) {
        for (Facts concept : Facts.having(ontology, SKOS.inScheme.asNode(), Node.ANY)) {
            for (Node scheme : concept.all(SKOS.inScheme.asNode())) {
                Map<String, Node> known = schemes.computeIfAbsent(scheme, absent -> new HashMap<>());
                known.put(key(concept.node().getURI()), concept.node());
                known.put(key(concept.node().getURI().replace("http:", "https:")), concept.node());
                for (Node label : List.of(SKOS.prefLabel.asNode(), SKOS.altLabel.asNode(), SKOS.hiddenLabel.asNode())) {
                    concept.all(label).forEach(text -> known.put(key(Terms.string(text)), concept.node()));
                }
            }
        }
    }

    /** A wording may also be the concept's IRI, or a URI whose fragment is a wording. */
    public @Nullable Node concept(Node scheme, String wording) {
        if (wording.length() > LONGEST) {
            return null;
        }
        Map<String, Optional<Node>> met = remembered.computeIfAbsent(scheme, absent -> new ConcurrentHashMap<>());
        Optional<Node> concept = met.get(wording);
        if (concept == null) {
            concept = Optional.ofNullable(find(scheme, Width.fold(wording)));
            if (met.size() < MOST_REMEMBERED) {
                met.put(wording, concept);
            }
        }
        return concept.orElse(null);
    }

    private @Nullable Node find(Node scheme, String wording) {
        // A question mark or a sign of negation changes the meaning, so it must not vanish with the punctuation.
        if (!wording.contains("://") && wording.chars().anyMatch(Wordings::qualifies)) {
            return null;
        }
        Map<String, Node> known = schemes.getOrDefault(scheme, Map.of());
        Node concept = known.get(key(wording));
        if (concept == null && wording.contains("://") && wording.contains("#")) {
            return known.get(key(wording.substring(wording.indexOf('#') + 1)));
        }
        return concept;
    }

    private static boolean qualifies(int c) {
        return "?!¬≠".indexOf(c) >= 0;
    }

    public static String key(String wording) {
        StringBuilder key = new StringBuilder(wording.length());
        String plain = Normalizer.normalize(wording, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        for (int i = 0; i < plain.length(); i += Character.charCount(plain.codePointAt(i))) {
            if (Character.isLetterOrDigit(plain.codePointAt(i))) {
                key.appendCodePoint(plain.codePointAt(i));
            }
        }
        return key.toString();
    }
}
