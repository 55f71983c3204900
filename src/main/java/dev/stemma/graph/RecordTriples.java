package dev.stemma.graph;

import dev.stemma.read.Part;
import dev.stemma.text.Sha256;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;

/** Writes one document's triples. A container is named after its content, so identical ones share a node. */
public final class RecordTriples {
    private static final int MOST_REMEMBERED = 50_000;

    private final SurveyedDocument document;
    private final Consumer<Triple> out;
    private final Set<Node> written = new HashSet<>();

    public RecordTriples(SurveyedDocument document, Consumer<Triple> out) {
        this.document = document;
        this.out = out;
    }

    public void writeDocument() {
        out.accept(Triple.create(document.iri(), Terms.TYPE, St.DOCUMENT_CLASS));
        document.contents()
                .looseXml()
                .forEach(loose -> out.accept(Triple.create(document.iri(), loose.property(), Terms.text(loose.xml()))));
        document.contents().statements().forEach(this::quote);
    }

    /** A triple of an RDF document is kept as a quotation, so that no query takes it for what Stemma derived. */
    public void quote(Triple triple) {
        Node node = document.iris().named("node", Sha256.brief(NodeFmtLib.strNT(triple)));
        out.accept(Triple.create(node, Terms.QUOTED_SUBJECT, triple.getSubject()));
        out.accept(Triple.create(node, Terms.QUOTED_PROPERTY, triple.getPredicate()));
        out.accept(Triple.create(node, Terms.QUOTED_VALUE, storable(triple.getObject())));
    }

    /** TDB2 would give back another number for one past 64 bits, so a long number is kept as its text. */
    private static Node storable(Node value) {
        boolean isLong = value.isLiteral()
                && value.getLiteralLexicalForm().length() > 18
                && value.getLiteral().isWellFormed()
                && value.getLiteralValue() instanceof Number;
        return isLong ? Terms.text(value.getLiteralLexicalForm()) : value;
    }

    public void write(Described described) {
        for (Part.Arc arc : described.entity().record().arcs()) {
            if (!described.repeat() || Survey.isIncidental(arc)) {
                out.accept(Triple.create(described.iri(), arc.property(), node(arc)));
            }
        }
        described.derived().forEach(out);
        for (Triple said : described.entity().stated().quoted()) {
            quote(Triple.create(described.iri(), said.getPredicate(), said.getObject()));
        }
    }

    private Node node(Part.Arc arc) {
        if (!(arc instanceof Part.Child child)) {
            return ((Part.Value) arc).value();
        }
        List<Part.Arc> arcs = child.part().arcs();
        List<Node> values = new ArrayList<>(arcs.size());
        List<String> lines = new ArrayList<>(arcs.size());
        for (Part.Arc inner : arcs) {
            Node value = node(inner);
            values.add(value);
            lines.add(Part.line(inner.property(), value));
        }
        Node container = document.iris().named("node", Part.digest(lines));
        if (written.size() == MOST_REMEMBERED) {
            written.clear();
        }
        if (written.add(container)) {
            for (int i = 0; i < arcs.size(); i++) {
                out.accept(Triple.create(container, arcs.get(i).property(), values.get(i)));
            }
        }
        return container;
    }
}
