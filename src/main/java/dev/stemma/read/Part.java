package dev.stemma.read;

import dev.stemma.text.Sha256;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** An entity or a container, with what the record says of it, in the order written. */
public record Part(int line, List<Arc> arcs) {
    /** A property with either a value or a container. */
    public sealed interface Arc {
        Node property();

        int line();
    }

    /** An arc that marks a container as empty keeps that container in {@code hollow}. */
    public record Value(
            Node property, Node value, int line, @Nullable Part hollow) implements Arc {}

    public record Child(Node property, Part part) implements Arc {
        @Override
        public int line() {
            return part.line();
        }
    }

    public Part(int line) {
        this(line, new ArrayList<>());
    }

    /** True for this very part, and not for an equal one elsewhere. */
    @SuppressWarnings("ReferenceEquality")
    public boolean is(Part other) {
        return this == other;
    }

    public void add(Node property, Node value, int at) {
        arcs.add(new Value(property, value, at, null));
    }

    /** A copy in which containers with no text in them stand as they were written. */
    public Part withHollows() {
        Part copy = new Part(line);
        for (Arc arc : arcs) {
            if (arc instanceof Child child) {
                copy.arcs.add(new Child(child.property(), child.part().withHollows()));
            } else if (arc instanceof Value mark && mark.hollow() != null) {
                copy.arcs.add(new Child(mark.value(), mark.hollow().withHollows()));
            } else {
                copy.arcs.add(arc);
            }
        }
        return copy;
    }

    /** The containers at the end of a path. The empty path leads to this one. */
    public List<Part> parts(List<Node> path) {
        List<Part> found = new ArrayList<>(2);
        parts(path, 0, found);
        return found;
    }

    private void parts(List<Node> path, int step, List<Part> into) {
        if (step == path.size()) {
            into.add(this);
            return;
        }
        Node property = path.get(step);
        for (int i = 0; i < arcs.size(); i++) {
            if (arcs.get(i) instanceof Child child && child.property.equals(property)) {
                child.part.parts(path, step + 1, into);
            }
        }
    }

    public List<Node> values(List<Node> path) {
        List<Node> found = new ArrayList<>(2);
        values(path, 0, found);
        return found;
    }

    private void values(List<Node> path, int step, List<Node> into) {
        Node property = path.get(step);
        boolean last = step == path.size() - 1;
        for (int i = 0; i < arcs.size(); i++) {
            Arc arc = arcs.get(i);
            if (last && arc instanceof Value value && value.property.equals(property)) {
                into.add(value.value);
            } else if (!last && arc instanceof Child child && child.property.equals(property)) {
                child.part.values(path, step + 1, into);
            }
        }
    }

    public List<String> texts(@Nullable Node property) {
        List<Node> values = property == null ? List.of() : values(List.of(property));
        if (values.size() < 2) {
            return values.isEmpty() ? List.of() : List.of(Terms.string(values.get(0)));
        }
        return values.stream().map(Terms::string).distinct().toList();
    }

    /** A digest of the content, whatever its order. Only this part's own arcs are filtered. */
    public String digest(Predicate<Arc> counts) {
        List<String> lines = new ArrayList<>(arcs.size());
        for (Arc arc : arcs) {
            if (counts.test(arc)) {
                lines.add(
                        arc instanceof Child child
                                ? line(child.property(), child.part().digest(any -> true))
                                : line(arc.property(), ((Value) arc).value()));
            }
        }
        return digest(lines);
    }

    // NUL is a safe separator, because XML cannot hold one.
    public static String line(Node property, Node value) {
        return value.isLiteral()
                ? property.getURI() + " \"" + value.getLiteralLexicalForm() + '\0'
                : property.getURI() + " <" + value.getURI() + '\0';
    }

    private static String line(Node property, String value) {
        return property.getURI() + ' ' + value + '\0';
    }

    public static String digest(List<String> lines) {
        lines.sort(null);
        return Sha256.brief(String.join("", lines));
    }
}
