package dev.stemma.web;

import dev.stemma.web.http.Refusal;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.util.SplitIRI;
import org.apache.jena.util.XMLChar;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.XSD;

/** Writes RDF/XML as the triples come. Jena's writer needs the whole graph in memory. */
final class RdfXmlStream {
    /** Names that the syntax keeps for itself. */
    private static final Set<String> RESERVED =
            Set.of("RDF ID about parseType resource nodeID datatype Description li aboutEach aboutEachPrefix bagID"
                    .split(" ", -1));

    private final Writer out;
    private final Map<String, String> prefixOf = new HashMap<>(Map.of(RDF.uri, "rdf"));

    private RdfXmlStream(Writer out) {
        this.out = out;
    }

    /** Refuses with 406 at the first term that RDF/XML has no way to write. */
    static void write(Iterator<Quad> quads, Map<String, String> prefixes, Writer out) throws IOException {
        new RdfXmlStream(out).document(quads, prefixes);
    }

    private void document(Iterator<Quad> quads, Map<String, String> prefixes) throws IOException {
        out.write("<rdf:RDF\n    xmlns:rdf=\"" + RDF.uri + "\"");
        for (Map.Entry<String, String> prefix : new TreeMap<>(prefixes).entrySet()) {
            String name = prefix.getKey();
            if (XMLChar.isValidNCName(name)
                    && !name.matches("rdf|(?i:xml).*")
                    && isNamespace(prefix.getValue())
                    && prefixOf.putIfAbsent(prefix.getValue(), name) == null) {
                out.write("\n   ");
                attribute("xmlns:" + name, prefix.getValue());
            }
        }
        out.write(">\n");
        Node subject = null;
        while (quads.hasNext()) {
            Quad quad = quads.next();
            if (!quad.getSubject().equals(subject)) {
                out.write(subject == null ? "  <rdf:Description" : "  </rdf:Description>\n  <rdf:Description");
                subject = quad.getSubject();
                reference("rdf:about", subject);
                out.write(">\n");
            }
            property(quad.getPredicate().getURI(), quad.getObject());
        }
        out.write(subject == null ? "</rdf:RDF>\n" : "  </rdf:Description>\n</rdf:RDF>\n");
    }

    private static boolean isNamespace(String iri) {
        return !iri.isEmpty()
                && !iri.equals("http://www.w3.org/XML/1998/namespace")
                && !iri.equals("http://www.w3.org/2000/xmlns/");
    }

    private void property(String iri, Node value) throws IOException {
        int split = SplitIRI.splitXML(iri);
        String namespace = iri.substring(0, split);
        String local = iri.substring(split);
        if (local.isEmpty() || !isNamespace(namespace) || (namespace.equals(RDF.uri) && RESERVED.contains(local))) {
            throw unwritable();
        }
        String prefix = prefixOf.get(namespace);
        String name = prefix == null ? local : prefix + ":" + local;
        out.write("    <" + name);
        if (prefix == null) {
            attribute("xmlns", namespace);
        }
        if (!value.isLiteral()) {
            reference("rdf:resource", value);
            out.write("/>\n");
            return;
        }
        if (value.getLiteralBaseDirection() != null) {
            throw unwritable();
        }
        if (!value.getLiteralLanguage().isEmpty()) {
            attribute("xml:lang", value.getLiteralLanguage());
        } else if (!value.getLiteralDatatypeURI().equals(XSD.xstring.getURI())) {
            attribute("rdf:datatype", value.getLiteralDatatypeURI());
        }
        out.write('>');
        escape(value.getLiteralLexicalForm(), false);
        out.write("</" + name + ">\n");
    }

    private void reference(String attribute, Node node) throws IOException {
        if (node.isURI()) {
            attribute(attribute, node.getURI());
        } else if (node.isBlank()) {
            attribute("rdf:nodeID", NodeFmtLib.encodeBNodeLabel(node.getBlankNodeLabel()));
        } else {
            throw unwritable();
        }
    }

    private void attribute(String name, String value) throws IOException {
        out.write(" " + name + "=\"");
        escape(value, true);
        out.write('"');
    }

    // A parser changes a bare carriage return, and any white space in an attribute.
    private void escape(String text, boolean inAttribute) throws IOException {
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            if (!XMLChar.isValid(c)) {
                throw unwritable();
            }
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '\r' -> escaped.append("&#13;");
                case '"', '\n', '\t' -> escaped.append(inAttribute ? "&#" + c + ";" : Character.toString(c));
                default -> escaped.appendCodePoint(c);
            }
        });
        out.append(escaped);
    }

    private static Refusal unwritable() {
        return new Refusal(406, "not-xml");
    }
}
