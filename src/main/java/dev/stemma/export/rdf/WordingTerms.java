package dev.stemma.export.rdf;

import dev.stemma.text.Sha256;
import dev.stemma.vocab.Concepts;
import dev.stemma.vocab.DataFiles;
import dev.stemma.vocab.Facts;
import dev.stemma.vocab.PremisRdfMapping;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.List;
import java.util.Objects;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/** Puts a term beside each wording, as {@code queries/premis3-rdf/terms.ttl} says. */
final class WordingTerms {
    static final Graph TABLE = DataFiles.turtle(List.of("queries/premis3-rdf/terms.ttl"));

    private static final Node SUBCLASS = PremisRdfMapping.term("subClassOf");
    private static final Node INSTANCE = PremisRdfMapping.term("instanceOf");

    private WordingTerms() {}

    static Node term(String name) {
        return Terms.iri("urn:stemma:term:" + name);
    }

    /** Anonymous terms are described in the output, where they are written if something uses them. */
    static void add(Graph batch, Graph output) {
        TABLE.find(Node.ANY, SUBCLASS, Node.ANY).forEach(row -> add(row, RDFS.Nodes.subClassOf, batch, output));
        TABLE.find(Node.ANY, INSTANCE, Node.ANY).forEach(row -> add(row, Terms.TYPE, batch, output));
    }

    private static void add(Triple row, Node under, Graph batch, Graph output) {
        Node unit = row.getSubject();
        Node beside = term(Terms.localName(unit));
        for (Triple value : batch.find(Node.ANY, unit, Node.ANY).toList()) {
            Node holder = value.getSubject();
            String wording = Terms.string(value.getObject());
            readings(batch, holder, unit).forEach(concept -> batch.add(holder, beside, concept));
            Node concept = concept(batch, holder, unit, wording);
            if (concept != null) {
                batch.add(holder, beside, concept);
            } else {
                Node local = NodeFactory.createBlankNode(Sha256.brief(unit + " " + wording));
                batch.add(holder, beside, local);
                output.add(local, under, row.getObject());
                output.add(local, Terms.LABEL, Terms.text(wording));
            }
        }
    }

    /** Where import reads a unit, it has the last word: it knows if a {@code valueURI} contradicts the wording. */
    static @Nullable Node concept(Graph batch, Node holder, Node property, String wording) {
        Unit unit = Vocabulary.get().unit(property);
        if (unit != null && unit.scheme() != null) {
            Node concept = Concepts.named(unit.scheme(), wording);
            return concept != null && readings(batch, holder, property).contains(concept) ? concept : null;
        }
        return new Facts(TABLE, property)
                .all(PremisRdfMapping.term("scheme")).stream()
                        .map(scheme -> Concepts.named(scheme, wording))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    private static List<Node> readings(Graph batch, Node holder, Node property) {
        Unit unit = Vocabulary.get().unit(property);
        return unit == null || unit.reading() == null ? List.of() : new Facts(batch, holder).all(unit.reading());
    }
}
