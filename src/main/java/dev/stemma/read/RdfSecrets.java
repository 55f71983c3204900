package dev.stemma.read;

import dev.stemma.text.Nearest;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;

/** Takes the secrets out of a document's statements, before anything else sees them. */
final class RdfSecrets {
    private static final String KEY = "key";
    private static final int LONGEST_NAME = 40;

    private final Map<Node, Boolean> names = new HashMap<>();
    private final Set<Node> inhibitors = new HashSet<>();
    private final Set<Node> signatures = new HashSet<>();
    private final Set<Node> quoting = new HashSet<>();

    private RdfSecrets(List<Statement> statements) {
        for (Statement each : statements) {
            boolean typed = each.property().equals(Terms.TYPE) && each.value().isURI();
            String term = (typed ? each.value() : each.property()).getURI().toLowerCase(Locale.ROOT);
            Node node = typed ? each.subject() : each.value();
            if (term.contains("inhibit") && !term.endsWith("inhibits")) {
                inhibitors.add(node);
            } else if (term.contains("signature")) {
                signatures.add(node);
            }
            if (each.value().isURI() && isNamed(each.value())) {
                quoting.add(each.subject());
            }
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
                // A namespace that lacks its last character runs into the name.
                || name.endsWith("v3key")
                || name.endsWith("inhibitorkey")
                || name.endsWith("logininfo");
    }

    private boolean isNamed(Node iri) {
        return names.computeIfAbsent(
                iri,
                absent -> mayName(iri)
                        && (localName(iri).length() > "haskeys".length() || RdfSyntax.namesOurs(iri.getURI())));
    }

    /** The key of a signature is public. */
    private boolean holdsSecret(Statement statement) {
        Node subject = statement.subject();
        Node property = statement.property();
        if (inhibitors.contains(subject)
                && (mayName(property)
                        || localName(property).toLowerCase(Locale.ROOT).matches(".*(key|password).*"))) {
            return true;
        }
        if (quoting.contains(subject)
                && (property.equals(Terms.VALUE) || property.getURI().equals(RdfSyntax.RDF + "object"))) {
            return true;
        }
        return isNamed(property)
                && !(signatures.contains(subject) && localName(property).equals(KEY));
    }

    /** A secret that is a node takes all that is said of it along. */
    static List<Statement> withhold(List<Statement> statements) {
        RdfSecrets secrets = new RdfSecrets(statements);
        Deque<Node> open = new ArrayDeque<>();
        List<Statement> shown = new ArrayList<>(statements.size());
        for (Statement each : statements) {
            boolean secret = secrets.holdsSecret(each);
            if (secret && !each.value().isLiteral() && !each.value().equals(St.WITHHELD)) {
                open.add(each.value());
            }
            shown.add(secret ? each.withValue(St.WITHHELD) : masked(each));
        }
        if (!open.isEmpty()) {
            Map<Node, List<Node>> inner = new HashMap<>();
            shown.stream()
                    .filter(each -> each.value().isBlank())
                    .forEach(each -> inner.computeIfAbsent(each.subject(), absent -> new ArrayList<>())
                            .add(each.value()));
            Set<Node> hidden = new HashSet<>();
            while (!open.isEmpty()) {
                Node node = open.pop();
                open.addAll(hidden.add(node) ? inner.getOrDefault(node, List.of()) : List.of());
            }
            shown.removeIf(each -> hidden.contains(each.subject()));
        }
        return shown;
    }

    private static Statement masked(Statement statement) {
        String text = statement.value().isLiteral() ? Terms.string(statement.value()) : "";
        String shown = text.contains("<") || text.contains("=") ? SecretMask.of(text) : text;
        return shown.equals(text) ? statement : statement.withValue(Terms.text(shown));
    }

    /** RDF can put a value anywhere and under any prefix, so no line of a document with a secret is safe to show. */
    static boolean mayBeIn(Source source, RdfSyntax syntax) throws IOException {
        try {
            List<Statement> statements = RdfParser.parse(source, syntax, "https://w3id.org/stemma/").statements;
            if (!withhold(statements).equals(statements)) {
                return true;
            }
        } catch (Unreadable e) {
            // Its words must tell.
        }
        try (InputStream raw = source.open();
                StrictReader reader = new StrictReader(Gunzip.ifPacked(raw, source.size()))) {
            return hasWord(reader);
        }
    }

    private static boolean hasWord(StrictReader reader) throws IOException {
        StringBuilder word = new StringBuilder();
        char[] block = new char[1 << 14];
        try {
            for (int count = reader.read(block);
                    count > 0 && reader.charsRead() < Limits.RDF_BYTES;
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
            // Nothing after a bad byte is shown.
        }
        return reader.charsRead() >= Limits.RDF_BYTES;
    }
}
