package dev.stemma.vocab;

import dev.stemma.api.Language;
import dev.stemma.api.Phrase;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.system.G;
import org.jspecify.annotations.Nullable;

/** What a Turtle file says of one node. Properties given by name are those of {@code st:}. Results are sorted. */
public record Facts(Graph graph, Node node, @Nullable Node fallback) {
    private static final Comparator<Node> ORDER = Comparator.comparing(Node::toString);

    public Facts(Graph graph, Node node) {
        this(graph, node, null);
    }

    /** What this node does not say is taken from the other. */
    Facts or(Node other) {
        return new Facts(graph, node, other);
    }

    public static List<Facts> having(Graph graph, Node property, Node value) {
        return G.listPO(graph, property, value).stream()
                .distinct()
                .sorted(ORDER)
                .map(node -> new Facts(graph, node))
                .toList();
    }

    public List<Node> all(Node property) {
        List<Node> own = G.listSP(graph, node, property);
        List<Node> found = own.isEmpty() && fallback != null ? G.listSP(graph, fallback, property) : own;
        return found.size() < 2
                ? List.copyOf(found)
                : found.stream().sorted(ORDER).toList();
    }

    public List<Node> all(String property) {
        return all(St.term(property));
    }

    public List<Facts> each(String property) {
        return all(property).stream().map(value -> new Facts(graph, value)).toList();
    }

    /** The values on this node and on all that it {@code st:extends}, nearest first. */
    public List<Facts> inherited(String property) {
        List<Facts> found = new ArrayList<>(each(property));
        each("extends").forEach(parent -> found.addAll(parent.inherited(property)));
        return found;
    }

    public Set<Node> inheritedNodes(String property) {
        return inherited(property).stream().map(Facts::node).collect(Collectors.toSet());
    }

    public List<String> inheritedTexts(String property) {
        return inherited(property).stream().map(each -> Terms.string(each.node)).toList();
    }

    /** The nearest value, or the empty text. */
    public String inheritedText(String property) {
        return inheritedTexts(property).stream().findFirst().orElse("");
    }

    public List<Node> inheritedList(String property) {
        return inherited(property).stream()
                .flatMap(head -> G.rdfList(graph, head.node).stream())
                .toList();
    }

    public @Nullable Node one(String property) {
        List<Node> values = all(property);
        return values.isEmpty() ? null : values.get(0);
    }

    public Node required(String property) {
        return Objects.requireNonNull(one(property), () -> node + " lacks st:" + property);
    }

    public List<String> texts(String property) {
        return all(property).stream().map(Terms::string).toList();
    }

    public @Nullable String text(String property) {
        Node value = one(property);
        return value == null ? null : Terms.string(value);
    }

    public boolean flag(String property) {
        return "true".equals(text(property));
    }

    /** The members of an RDF list; none if the property is absent. */
    public List<Node> list(String property) {
        Node head = one(property);
        return head == null ? List.of() : G.rdfList(graph, head);
    }

    /** The members of each of several RDF lists. */
    public List<List<Node>> lists(Collection<Node> heads) {
        return heads.stream().map(head -> G.rdfList(graph, head)).toList();
    }

    public @Nullable Phrase phrase(Node property) {
        return phrase(all(property));
    }

    /** Where a language is missing, English or any other stands in. */
    public static @Nullable Phrase phrase(Collection<Node> literals) {
        if (literals.isEmpty()) {
            return null;
        }
        String english =
                in(literals, Language.EN, Terms.string(literals.iterator().next()));
        return Phrase.of(language -> in(literals, language, english));
    }

    private static String in(Collection<Node> literals, Language language, String otherwise) {
        return literals.stream()
                .filter(text -> text.isLiteral() && text.getLiteralLanguage().startsWith(language.tag()))
                .map(Node::getLiteralLexicalForm)
                .findFirst()
                .orElse(otherwise);
    }
}
