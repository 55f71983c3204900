package dev.stemma.vocab;

import dev.stemma.api.Phrase;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.SKOS;
import org.jspecify.annotations.Nullable;

/** The Library of Congress's concepts, including those of schemes that only official RDF needs. */
public final class Concepts {
    public static final String NAMESPACE = "http://id.loc.gov/vocabulary/preservation/";

    private static final Graph FURTHER = DataFiles.turtle(List.of("queries/premis3-rdf/concepts.ttl"));
    private static final Map<List<Object>, Node> BY_LABEL = new HashMap<>();

    static {
        FURTHER.find(Node.ANY, SKOS.prefLabel.asNode(), Node.ANY)
                .forEach(each -> BY_LABEL.put(
                        List.of(scheme(each.getSubject()), Wordings.key(Terms.string(each.getObject()))),
                        each.getSubject()));
    }

    private Concepts() {}

    /** True for anything in the namespace of one of the Library's schemes, whether or not the code is known. */
    public static boolean isConcept(Node node) {
        return node.isURI()
                && node.getURI().startsWith(NAMESPACE)
                && node.getURI().indexOf('/', NAMESPACE.length()) > 0;
    }

    public static Node scheme(Node concept) {
        return Terms.iri(concept.getURI().substring(0, concept.getURI().lastIndexOf('/')));
    }

    public static @Nullable Node named(Node scheme, String wording) {
        Node known = Vocabulary.get().wordings().concept(scheme, wording);
        return known != null || wording.contains("?") ? known : BY_LABEL.get(List.of(scheme, Wordings.key(wording)));
    }

    /** In English, or null if the concept is not known. */
    public static @Nullable String label(Node concept) {
        Phrase label = Vocabulary.get().facts(concept).phrase(SKOS.prefLabel.asNode());
        if (label == null) {
            label = new Facts(FURTHER, concept).phrase(SKOS.prefLabel.asNode());
        }
        return label == null ? null : label.en();
    }

    public static List<Node> broader(Node concept) {
        return new Facts(FURTHER, concept).all(SKOS.broader.asNode());
    }
}
