package dev.stemma.read.rdf;

import dev.stemma.read.Source;
import dev.stemma.read.StrictReader;
import dev.stemma.read.Unreadable;
import dev.stemma.read.rdf.StatementTable.Role;
import dev.stemma.read.xml.SecretMask;
import dev.stemma.text.Nearest;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Takes the secrets out of a document's statements, before anything else sees them. */
public final class RdfSecrets {
    private static final String KEY = "key";
    private static final int LONGEST_NAME = 40;
    private static final int MOST_REMEMBERED = 50_000;

    /** A document with more characters than this is not searched for words, and no line of it is shown. */
    private static final int MOST_SEARCHED = 512 << 20;

    private final Map<Node, Boolean> names = new HashMap<>();
    private final Map<Node, String> lowerCase = new HashMap<>();
    private final StatementTable statements;
    private boolean anyInhibitor;
    private boolean anyQuoting;

    private RdfSecrets(StatementTable statements) {
        this.statements = statements;
        statements.rows().mapToObj(statements::get).forEach(this::note);
    }

    private void note(Statement each) {
        boolean typed = each.property().equals(Terms.TYPE) && each.value().isURI();
        String term = lowerCase.computeIfAbsent(
                typed ? each.value() : each.property(), iri -> iri.getURI().toLowerCase(Locale.ROOT));
        Node node = typed ? each.subject() : each.value();
        if (term.contains("inhibit") && !term.endsWith("inhibits")) {
            statements.assign(node, Role.INHIBITOR);
            anyInhibitor = true;
        } else if (term.contains("signature")) {
            statements.assign(node, Role.SIGNATURE);
        }
        if (each.value().isURI() && isNamed(each.value())) {
            statements.assign(each.subject(), Role.QUOTING);
            anyQuoting = true;
        }
    }

    /** True for a property that holds a secret on some subject. */
    static boolean mayName(Node property) {
        return isWord(localName(property));
    }

    private static String localName(Node iri) {
        String name = Terms.localName(iri);
        return name.substring(name.lastIndexOf(':') + 1);
    }

    private static boolean isWord(String word) {
        String name = word.toLowerCase(Locale.ROOT).replaceFirst("^has", "");
        return Vocabulary.get().namesSecret(name)
                || (name.length() <= KEY.length() + 1 && Nearest.distance(KEY, name) <= 1)
                || name.equals("kye")
                || name.equals("eky")
                // A prefix declared without its final slash or hash joins the end of the namespace to the name.
                || name.endsWith("v3key")
                || name.endsWith("inhibitorkey")
                || name.endsWith("logininfo");
    }

    private boolean isNamed(Node iri) {
        if (names.size() > MOST_REMEMBERED) {
            names.clear();
        }
        return names.computeIfAbsent(
                iri,
                absent -> mayName(iri)
                        && (localName(iri).length() > "haskeys".length() || RdfSyntax.namesOurs(iri.getURI())));
    }

    /** The key of a signature is public, so it is the one key that is no secret. */
    private boolean holdsSecret(Statement statement) {
        Node subject = statement.subject();
        Node property = statement.property();
        if (anyInhibitor
                && statements.is(subject, Role.INHIBITOR)
                && (mayName(property)
                        || localName(property).toLowerCase(Locale.ROOT).matches(".*(key|password).*"))) {
            return true;
        }
        if (anyQuoting
                && statements.is(subject, Role.QUOTING)
                && (property.equals(Terms.VALUE) || property.getURI().equals(RdfSyntax.RDF + "object"))) {
            return true;
        }
        return isNamed(property)
                && !(statements.is(subject, Role.SIGNATURE)
                        && localName(property).equals(KEY));
    }

    /** Replaces each secret with a marker. If the secret is a node, its statements go too. True if anything changed. */
    static boolean withhold(StatementTable statements) {
        RdfSecrets secrets = new RdfSecrets(statements);
        Deque<Node> open = new ArrayDeque<>();
        boolean changed = false;
        for (int row = 1; row <= statements.size(); row++) {
            if (statements.has(row, StatementTable.Mark.REPEAT)) {
                continue;
            }
            Statement each = statements.get(row);
            boolean secret = secrets.holdsSecret(each);
            Node shown = secret ? St.WITHHELD : masked(each.value());
            if (!shown.equals(each.value())) {
                changed = true;
                statements.setValue(row, shown);
                if (!each.value().isLiteral()) {
                    open.add(each.value());
                }
            }
        }
        while (!open.isEmpty()) {
            Node node = open.pop();
            if (!statements.is(node, Role.HIDDEN)) {
                statements.assign(node, Role.HIDDEN);
                statements.from(node).forEach(row -> {
                    Stream.of(statements.get(row).value()).filter(Node::isBlank).forEach(open::add);
                    statements.remove(row);
                });
            }
        }
        if (changed) {
            statements.reindex();
        }
        return changed;
    }

    private static Node masked(Node value) {
        String text = value.isLiteral() ? Terms.string(value) : "";
        String shown = text.contains("<") || text.contains("=") ? SecretMask.of(text) : text;
        if (shown.equals(text)) {
            return value;
        }
        String language = value.getLiteralLanguage();
        return language.isEmpty() ? Terms.text(shown) : NodeFactory.createLiteralLang(shown, language);
    }

    /** RDF can put a value anywhere and under any prefix, so no line of a document with a secret is safe to show. */
    public static boolean mayBeIn(Source source, RdfSyntax syntax) throws IOException {
        try (StatementTable statements = RdfParser.parse(source, syntax, "https://w3id.org/stemma/").statements) {
            if (withhold(statements)) {
                return true;
            }
        } catch (Unreadable e) {
            // It does not parse, so fall back on searching its text for the names of secrets.
        }
        try (StrictReader reader = StrictReader.open(source)) {
            return hasWord(reader);
        }
    }

    private static boolean hasWord(StrictReader reader) throws IOException {
        StringBuilder word = new StringBuilder();
        char[] block = new char[1 << 14];
        try {
            for (int count = reader.read(block);
                    count > 0 && reader.charsRead() < MOST_SEARCHED;
                    count = reader.read(block)) {
                for (int i = 0; i < count; i++) {
                    if (Character.isLetterOrDigit(block[i]) && word.length() < LONGEST_NAME) {
                        word.append(block[i]);
                    } else if (word.length() > 1 && isWord(word.toString())) {
                        return true;
                    } else {
                        word.setLength(0);
                    }
                }
            }
        } catch (Unreadable e) {
            // No excerpt shows what follows an undecodable byte, so the rest need not be searched.
        }
        return reader.charsRead() >= MOST_SEARCHED;
    }
}
