package dev.stemma.read.rdf;

import dev.stemma.read.Limits;
import dev.stemma.read.Unreadable;
import java.io.Reader;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.irix.IRIx;
import org.apache.jena.irix.IRIxResolver;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.RiotParseException;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.ParserProfileStd;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.riot.system.RiotLib;
import org.apache.jena.riot.tokens.Token;
import org.apache.jena.riot.tokens.TokenType;
import org.apache.jena.riot.tokens.Tokenizer;
import org.apache.jena.riot.tokens.TokenizerText;
import org.apache.jena.riot.tokens.TokenizerWrapper;
import org.jspecify.annotations.Nullable;

/** Tracks the line and the nesting depth while Jena parses, since Jena gives triples no line and nesting no limit. */
final class ParserPosition extends ParserProfileStd {
    /** Carries an {@link Unreadable} through callbacks that cannot throw a checked exception. */
    static final class Stop extends RuntimeException {
        Stop(Unreadable cause) {
            super(cause);
        }
    }

    private static final class Strict implements ErrorHandler {
        @Override
        public void warning(String message, long line, long column) {
            // These are about the form of IRIs and literals, which are kept as written.
        }

        @Override
        public void error(String message, long line, long column) {
            fatal(message, line, column);
        }

        @Override
        public void fatal(String message, long line, long column) {
            throw new RiotParseException(message, line, column);
        }
    }

    private int skipped;
    private long line = 1;
    private long subjectLine;
    private long ahead = 1;
    private boolean inTokens;

    ParserPosition(String base) {
        super(
                RiotLib.factoryRDF(),
                new Strict(),
                IRIxResolver.create()
                        .base(base)
                        .resolve(true)
                        .allowRelative(false)
                        .build(),
                PrefixMapFactory.create(),
                RIOT.getContext(),
                true,
                false);
    }

    void skip(int lines) {
        skipped = lines;
    }

    int inFile(long parsersLine) {
        return (int) parsersLine + skipped;
    }

    int line() {
        return inFile(line);
    }

    int subjectLine() {
        return inFile(subjectLine == 0 ? line : subjectLine);
    }

    void directiveEnded() {
        subjectLine = subjectLine == 0 ? 0 : ahead;
    }

    /** Watches the tokens. The parser reads one token ahead, so the current line lags behind the latest token's. */
    Tokenizer tokens(Reader reader, boolean lineByLine) {
        inTokens = true;
        return new TokenizerWrapper(TokenizerText.create()
                .source(reader)
                .errorHandler(getErrorHandler())
                .build()) {
            private TokenType previous = TokenType.DOT;
            private int depth;

            @Override
            public boolean hasNext() {
                line = ahead;
                return super.hasNext();
            }

            @Override
            public Token next() {
                Token token = super.next();
                ahead = token.getLine();
                if (!lineByLine && (previous == TokenType.DOT || previous == TokenType.LBRACE)) {
                    subjectLine = ahead;
                }
                previous = token.getType();
                depth += switch (previous) {
                    case LBRACKET, LPAREN, LT2, L_TRIPLE, L_ANN -> 1;
                    case RBRACKET, RPAREN, GT2, R_TRIPLE, R_ANN -> -1;
                    default -> 0;
                };
                if (depth > Limits.NESTING) {
                    throw new Stop(new Unreadable(inFile(ahead), "rdf-nesting", null, Limits.NESTING));
                }
                return token;
            }
        };
    }

    private Node at(long where, Node node) {
        line = inTokens || where < 1 ? line : where;
        return node;
    }

    @Override
    public Node createURI(String iri, long where, long column) {
        return at(where, isResolved(iri) ? NodeFactory.createURI(iri) : super.createURI(iri, where, column));
    }

    /** True for a plain web address that resolving would not change. Skipping those saves most of the parsing time. */
    private static boolean isResolved(String iri) {
        int host =
                iri.startsWith("http://") ? "http://".length() : iri.startsWith("https://") ? "https://".length() : 0;
        int path = iri.indexOf('/', host);
        for (int i = host; i < iri.length(); i++) {
            char c = iri.charAt(i);
            if (c <= ' ' || c > '~' || c == '%') {
                return false;
            }
        }
        return host > 0 && path > host && !iri.contains("/.") && iri.indexOf("//", path) < 0;
    }

    @Override
    public Node createURI(IRIx iri, long where, long column) {
        return at(where, super.createURI(iri, where, column));
    }

    @Override
    public Node createBlankNode(@Nullable Node scope, long where, long column) {
        return at(where, super.createBlankNode(scope, where, column));
    }

    @Override
    public Node createTypedLiteral(String text, RDFDatatype type, long where, long column) {
        return at(where, getFactorRDF().createTypedLiteral(text, type));
    }
}
