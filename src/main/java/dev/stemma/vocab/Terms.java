package dev.stemma.vocab;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sys.JenaSystem;

/** The terms of other vocabularies that the engine needs, and the literals that it writes. */
public final class Terms {
    static {
        JenaSystem.init();
    }

    public static final Node TYPE = iri("http://www.w3.org/1999/02/22-rdf-syntax-ns#type");
    public static final Node VALUE = iri("http://www.w3.org/1999/02/22-rdf-syntax-ns#value");
    public static final Node QUOTED_SUBJECT = iri("http://www.w3.org/1999/02/22-rdf-syntax-ns#subject");
    public static final Node QUOTED_PROPERTY = iri("http://www.w3.org/1999/02/22-rdf-syntax-ns#predicate");
    public static final Node QUOTED_VALUE = iri("http://www.w3.org/1999/02/22-rdf-syntax-ns#object");
    public static final Node LABEL = iri("http://www.w3.org/2000/01/rdf-schema#label");
    public static final Node SAME_AS = iri("http://www.w3.org/2002/07/owl#sameAs");
    public static final Node IDENTIFIER = iri("http://purl.org/dc/terms/identifier");
    public static final Node DERIVED_FROM = iri("http://www.w3.org/ns/prov#wasDerivedFrom");
    public static final Node OBJECT = iri("http://www.loc.gov/premis/rdf/v3/Object");
    public static final Node FILE = iri("http://www.loc.gov/premis/rdf/v3/File");
    public static final Node BITSTREAM = iri("http://www.loc.gov/premis/rdf/v3/Bitstream");
    public static final Node TRUE = NodeFactory.createLiteralDT("true", XSDDatatype.XSDboolean);

    private static final List<String> VOCABULARIES = List.of(
            "https://w3id.org/stemma/",
            "http://id.loc.gov/",
            "http://www.loc.gov/premis/",
            "http://www.w3.org/",
            "http://purl.org/dc/");

    // Jena parses every literal that it makes, and most values recur.
    private static final AtomicReferenceArray<Node> RECENT = new AtomicReferenceArray<>(1 << 13);
    private static final int LONGEST_RECENT = 200;

    private Terms() {}

    /** Whether the IRI is a term or a concept of the vocabularies that Stemma uses, and so names no entity. */
    public static boolean isVocabulary(String iri) {
        return VOCABULARIES.stream().anyMatch(iri::startsWith);
    }

    public static Node iri(String iri) {
        return NodeFactory.createURI(iri);
    }

    public static Node text(String text) {
        if (text.length() > LONGEST_RECENT) {
            return NodeFactory.createLiteralString(text);
        }
        int slot = text.hashCode() & (RECENT.length() - 1);
        Node node = RECENT.getAcquire(slot);
        if (node == null || !node.getLiteralLexicalForm().equals(text)) {
            node = NodeFactory.createLiteralString(text);
            RECENT.setRelease(slot, node);
        }
        return node;
    }

    public static Node number(long number) {
        return NodeFactory.createLiteralDT(Long.toString(number), XSDDatatype.XSDinteger);
    }

    /** With no trailing zeros in the fraction, which is the form that TDB2 gives back. */
    public static Node time(Instant time) {
        LocalDateTime utc = LocalDateTime.ofEpochSecond(time.getEpochSecond(), time.getNano(), ZoneOffset.UTC);
        // Instant's own formatter is several times slower. This one leaves out seconds that are zero.
        String text = utc.toString();
        int end = text.length();
        while (time.getNano() != 0 && text.charAt(end - 1) == '0') {
            end--;
        }
        String rest = utc.getSecond() == 0 && time.getNano() == 0 ? ":00Z" : "Z";
        return NodeFactory.createLiteralDT(text.substring(0, end) + rest, XSDDatatype.XSDdateTime);
    }

    /** A literal's text, or an IRI. */
    public static String string(Node node) {
        return node.isLiteral() ? node.getLiteralLexicalForm() : node.toString();
    }

    /** What follows the last {@code #} or {@code /}. */
    public static String localName(Node iri) {
        String text = iri.getURI();
        return text.substring(Math.max(text.lastIndexOf('#'), text.lastIndexOf('/')) + 1);
    }
}
