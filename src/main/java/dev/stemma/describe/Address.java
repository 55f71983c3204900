package dev.stemma.describe;

import dev.stemma.graph.Iris;
import dev.stemma.query.Aliases;
import dev.stemma.query.Batches;
import dev.stemma.query.Graphs;
import dev.stemma.read.Identifier;
import dev.stemma.vocab.Terms;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;

/**
 * How a new document can link to an entity of the store: it uses this identifier, and is imported with this scope.
 *
 * @param scope the scope's names in the entity's IRI: none, one or two
 */
public record Address(Identifier identifier, List<String> scope) {

    /** An entity is left out if no link can reach it: its identifier is empty, or others in its document have it too. */
    public static Map<Node, Address> of(Graphs graphs, List<Node> entities) {
        Iris iris = new Iris(graphs.base());
        Map<Node, List<Binding>> identifiers =
                Batches.of(graphs, "capture/identifiers", "entity").byNode(entities);
        Map<Node, Address> found = new HashMap<>();
        identifiers.forEach(
                (entity, rows) -> reaching(iris, entity, rows).forEach(address -> found.put(entity, address)));
        // If no identifier yields the entity's own IRI, one may still yield an alias of it.
        Set<Node> unreached = new HashSet<>(identifiers.keySet());
        unreached.removeAll(found.keySet());
        Aliases.leadingTo(graphs, unreached)
                .forEach((entity, aliases) -> aliases.stream()
                        .flatMap(alias -> reaching(iris, alias, identifiers.getOrDefault(entity, List.of())))
                        .findFirst()
                        .ifPresent(address -> found.put(entity, address)));
        return found;
    }

    /** Those of the identifiers that give this IRI in some scope. */
    private static Stream<Address> reaching(Iris iris, Node iri, List<Binding> identifiers) {
        return identifiers.stream()
                .map(row -> new Identifier(
                        row.contains("type") ? Terms.string(row.get("type")) : "", Terms.string(row.get("value"))))
                .flatMap(identifier ->
                        iris.scopeOf(iri, identifier).map(scope -> new Address(identifier, scope)).stream());
    }

    /** A UUID or a URI means the same in a document of any scope. */
    boolean isGlobal() {
        return Iris.isGlobal(identifier);
    }
}
