package dev.stemma.read.rdf;

import dev.stemma.api.Severity;
import dev.stemma.api.StemmaException;
import dev.stemma.files.GzipInput;
import dev.stemma.read.Limits;
import dev.stemma.read.Note;
import dev.stemma.read.Problem;
import dev.stemma.read.Source;
import dev.stemma.read.StrictReader;
import dev.stemma.read.Unreadable;
import dev.stemma.read.xml.SecretMask;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParserRegistry;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.RiotParseException;
import org.apache.jena.riot.lang.LangNQuads;
import org.apache.jena.riot.lang.LangTriG;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/** Parses an RDF document into statements, within the limits, and fetches nothing. */
final class RdfParser extends StreamRDFBase {
    private static final Pattern NOT_IN_IRI = Pattern.compile("[\\x00-\\x20<>\"{}|^`\\\\]");
    private static final BitSet ILLEGAL = IntStream.range(0, 128)
            .filter(c -> NOT_IN_IRI.matcher(Character.toString(c)).matches())
            .collect(BitSet::new, BitSet::set, BitSet::or);
    private static final Pattern QUOTED = Pattern.compile("(?s)\\s*+([:\\[(<'\"]|\\d).*");

    final StatementTable statements = new StatementTable();
    final List<Note> notes = new ArrayList<>();

    private final RdfNodes blanks = new RdfNodes();
    private final Set<String> illegalIris = new HashSet<>();
    private final ParserPosition place;

    private RdfParser(String base) {
        place = new ParserPosition(base);
    }

    /** The caller closes the statements. */
    static RdfParser parse(Source source, RdfSyntax syntax, String base) throws IOException {
        try {
            return new RdfParser(base).read(source, syntax);
        } catch (Unreadable first) {
            if (syntax != RdfSyntax.NQUADS || !"rdf".equals(first.getMessage())) {
                throw first;
            }
            try {
                return new RdfParser(base).read(source, RdfSyntax.TRIG);
            } catch (Unreadable second) {
                throw first.note().line() > second.note().line() ? first : second;
            }
        }
    }

    private RdfParser read(Source source, RdfSyntax syntax) throws IOException {
        boolean done = false;
        try (blanks) {
            if (syntax == RdfSyntax.JSON_LD) {
                measure(source, Limits.JSON_BYTES);
            }
            fill(source, syntax);
            done = true;
            return this;
        } finally {
            if (!done) {
                statements.close();
            }
        }
    }

    private void fill(Source source, RdfSyntax syntax) throws IOException {
        try (StrictReader reader = StrictReader.open(source)) {
            place.skip(reader.linesSkipped());
            switch (syntax) {
                case TRIG -> new LangTriG(place.tokens(reader, false), place, this).parse();
                case NQUADS -> new LangNQuads(place.tokens(reader, true), place, this).parse();
                case JSON_LD -> JsonLdText.read(reader, place, this);
                case RDF_XML ->
                    RDFParserRegistry.getFactory(Lang.RDFXML)
                            .create(Lang.RDFXML, place)
                            .read(reader, place.getBaseURI(), null, this, RIOT.getContext());
            }
            reader.warning().ifPresent(notes::add);
        } catch (JenaException | AtlasException | IllegalArgumentException | ParserPosition.Stop e) {
            throw failure(e);
        }
    }

    /**
     * Checks the unpacked size first. That is far quicker than parsing, so an oversized document is refused at once.
     */
    private static void measure(Source source, int most) throws IOException {
        long size = source.size();
        try (InputStream in = Limits.unpacked(source.open(), size)) {
            if (size > most || (in instanceof GzipInput && in.skip(most + 1L) > most)) {
                throw pastLimit();
            }
        }
    }

    private static Unreadable pastLimit() {
        return new Unreadable(
                0, "rdf-limit", null, Limits.STATEMENTS, Limits.DOCUMENT_BYTES >> 20, Limits.JSON_BYTES >> 20);
    }

    /** Jena wraps every exception. Unwraps I/O errors and Stemma's own, so that they are not reported as bad syntax. */
    private IOException failure(RuntimeException e) {
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
            if (cause instanceof StemmaException own) {
                throw own;
            }
            if (cause instanceof VirtualMachineError error) {
                throw error;
            }
            if (cause instanceof IOException known) {
                return known instanceof Unreadable ? Unreadable.of(known, place.line()) : known;
            }
        }
        if (e instanceof RiotParseException at && at.getLine() > 0) {
            return syntaxError(place.inFile(at.getLine()), at.getOriginalMessage(), at.getCol());
        }
        return syntaxError(
                place.line(), e instanceof RiotParseException at ? at.getOriginalMessage() : e.getMessage(), 0);
    }

    /** Jena's message quotes the text at which it stopped, which may be a secret, so the quotation is cut off. */
    static Unreadable syntaxError(int line, @Nullable String message, long column) {
        String text = String.valueOf(message);
        String cause = text.matches("Undefined prefix: \\p{Alpha}{0,12}")
                ? text
                : QUOTED.matcher(text).replaceFirst("");
        return new Unreadable(line, "rdf", column > 0 ? cause + " (column " + column + ")" : cause);
    }

    @Override
    public void prefix(String prefix, String iri) {
        place.directiveEnded();
    }

    @Override
    public void base(String base) {
        place.directiveEnded();
    }

    @Override
    public void triple(Triple triple) {
        quad(Quad.create(Quad.defaultGraphIRI, triple));
    }

    @Override
    public void quad(Quad quad) {
        add(quad, place.line(), quad.getSubject().isBlank() ? place.line() : place.subjectLine());
    }

    void add(Quad quad, int line, int subjectLine) {
        if (statements.size() == Limits.STATEMENTS) {
            throw new ParserPosition.Stop(pastLimit());
        }
        Node graph = quad.isTriple() || quad.isDefaultGraph() ? Quad.defaultGraphIRI : quad.getGraph();
        Statement statement = new Statement(
                node(graph, line),
                node(quad.getSubject(), line),
                node(quad.getPredicate(), line),
                node(quad.getObject(), line),
                line);
        try {
            statements.add(statement, subjectLine);
        } catch (IllegalArgumentException e) {
            // Left as it is, the caller would report this exception as a syntax error.
            throw new StemmaException("Cannot hold the statement at line " + line + ": " + e, e);
        }
    }

    /** Blank nodes are numbered in the order met, so that the same bytes give the same names. */
    private Node node(Node node, int line) {
        if (node.isTripleTerm()) {
            Triple inner = node.getTriple();
            Node value = RdfSecrets.mayName(inner.getPredicate()) ? Terms.text(SecretMask.WITHHELD) : inner.getObject();
            return Terms.text("<<( "
                    + NodeFmtLib.strNodesNT(
                            node(inner.getSubject(), line), node(inner.getPredicate(), line), node(value, line))
                    + " )>>");
        }
        if (node.isLiteral()) {
            if (node.getLiteralLexicalForm().length() > Limits.VALUE_CHARS) {
                throw new ParserPosition.Stop(new Unreadable(line, "value", null, Limits.VALUE_CHARS >> 20));
            }
            String type = node.getLiteralDatatypeURI();
            return isLegal(type)
                    ? node
                    : NodeFactory.createLiteralDT(
                            node.getLiteralLexicalForm(),
                            TypeMapper.getInstance().getSafeTypeByName(encoded(type, line)));
        }
        if (node.isBlank()) {
            return NodeFactory.createBlankNode(Integer.toString(blanks.add(node)));
        }
        return isLegal(node.getURI()) ? node : Terms.iri(encoded(node.getURI(), line));
    }

    private static boolean isLegal(String iri) {
        for (int i = 0; i < iri.length(); i++) {
            if (ILLEGAL.get(iri.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private String encoded(String iri, int line) {
        if (illegalIris.add(iri)) {
            notes.add(new Note(Problem.of("bad-value", Severity.WARNING, "rdf.iri"), line, null));
        }
        return NOT_IN_IRI
                .matcher(iri)
                .replaceAll(found -> "%"
                        + HexFormat.of().withUpperCase().formatHex(found.group().getBytes(StandardCharsets.UTF_8)));
    }
}
