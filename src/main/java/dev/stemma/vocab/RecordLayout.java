package dev.stemma.vocab;

import dev.stemma.api.Severity;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** What a profile says of one place in a record: how often it occurs, which units it holds, and in what order. */
public final class RecordLayout {
    /** A property shape, with what is left of its path at this place. */
    private record Rule(List<Node> path, ProfileShape shape) {}

    private final List<ProfileShape> own;
    private final List<Rule> inner;
    private final Map<Node, RecordLayout> children = new ConcurrentHashMap<>();

    /** Wherever its container is present. Like {@link #single}, it is false where a breach is only a warning. */
    public final boolean mandatory;

    public final boolean single;

    /** A ban that is stated on an outer container does not count here, because no XML schema can express it. */
    public final boolean forbidden;

    private RecordLayout(List<ProfileShape> own, List<Rule> inner) {
        this.own = own;
        this.inner = inner;
        List<ProfileShape> binding = own.stream()
                .filter(shape -> shape.severity() == Severity.VIOLATION)
                .toList();
        mandatory = binding.stream().anyMatch(ProfileShape::mandatory);
        single = binding.stream().anyMatch(ProfileShape::single);
        forbidden = binding.stream().anyMatch(shape -> shape.path().size() == 1 && shape.forbidden());
    }

    /** The top of a record to which these shapes apply. */
    static RecordLayout ofEntity(List<ProfileShape> shapes) {
        return new RecordLayout(
                List.of(), shapes.stream().flatMap(RecordLayout::rules).toList());
    }

    private static Stream<Rule> rules(ProfileShape holder) {
        return holder.properties().stream()
                .filter(shape -> !shape.path().isEmpty())
                .filter(shape -> shape.isRow()
                        || shape.isOfOtherVersions()
                        || !shape.values().isEmpty())
                .map(shape -> new Rule(shape.path(), shape));
    }

    /** The place of a unit directly inside this one. */
    public RecordLayout of(Node unit) {
        return children.computeIfAbsent(unit, absent -> {
            List<ProfileShape> shapes = new ArrayList<>();
            List<Rule> below = new ArrayList<>();
            for (Rule rule : inner) {
                if (rule.path().equals(List.of(unit))) {
                    shapes.add(rule.shape());
                    rules(rule.shape()).forEach(below::add);
                } else if (rule.path().get(0).equals(unit)) {
                    below.add(new Rule(rule.path().subList(1, rule.path().size()), rule.shape()));
                }
            }
            return new RecordLayout(shapes, below);
        });
    }

    public RecordLayout at(List<Node> path) {
        return path.isEmpty() ? this : of(path.get(0)).at(path.subList(1, path.size()));
    }

    /** The only values that the profile accepts here; none if it has no such list. */
    public List<String> values() {
        return own.stream().flatMap(shape -> shape.values().stream()).toList();
    }

    /** These units in the order of writing. Those that the shapes do not list come last. */
    public List<Node> order(Collection<Node> units) {
        List<Node> order = new ArrayList<>(Stream.concat(
                        inner.stream().map(rule -> rule.path().get(0)).filter(units::contains),
                        units.stream().sorted(Comparator.comparing(Node::getURI)))
                .distinct()
                .toList());
        for (Node unit : List.copyOf(order)) {
            for (Node later : Vocabulary.get().facts(unit).all("writtenBefore")) {
                int place = order.indexOf(later);
                if (place >= 0 && place < order.indexOf(unit)) {
                    order.remove(unit);
                    order.add(place, unit);
                }
            }
        }
        return order;
    }
}
