package dev.stemma.query;

import dev.stemma.sparql.PreparedQuery;
import dev.stemma.sparql.Queries;
import dev.stemma.vocab.DataFiles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;

/** One query file. A parameter is a {@code VALUES ?name { default }} block, so the file also runs as it stands. */
public record Question(String name, String text) {
    private static final Map<String, Question> SHIPPED = new ConcurrentHashMap<>();
    private static final Map<String, Optional<Query>> PARSED = new ConcurrentHashMap<>();
    private static final Map<Use, Optional<PreparedQuery>> PREPARED = new ConcurrentHashMap<>();

    private record Use(String name, Set<String> parameters, boolean bounded) {}

    /** The name {@code provenance/sources} gives {@code queries/provenance/sources.rq}. */
    public static Question shipped(String name) {
        return SHIPPED.computeIfAbsent(name, absent -> of(name, DataFiles.text("queries/" + name + ".rq")));
    }

    public static Question of(String name, String text) {
        return new Question(name, text);
    }

    /** True if some {@code VALUES} block has this variable and no other. */
    public boolean takes(String parameter) {
        return new ValuesBlocks(Queries.parse(text)).has(parameter);
    }

    /** The query, with the rows of every block of each given parameter replaced. Several values give a batch. */
    public Query bind(Map<String, List<Node>> values) {
        Query query = parsed();
        ValuesBlocks blocks = new ValuesBlocks(query);
        values.forEach((parameter, nodes) -> {
            if (!blocks.has(parameter)) {
                throw new IllegalArgumentException(name + " has no VALUES block for ?" + parameter);
            }
            blocks.fill(parameter, nodes);
        });
        // The parser has already compiled what stands in EXISTS, with the rows that were there.
        return blocks.insideExpression() ? Queries.parse(query.toString()) : query;
    }

    /** With this DISTINCT, OFFSET and LIMIT in place of its own. */
    public Query slice(Map<String, List<Node>> values, boolean distinct, long skipped, long most) {
        Query query = bind(values);
        query.setDistinct(distinct);
        query.setOffset(skipped > 0 ? skipped : Query.NOLIMIT);
        query.setLimit(most);
        return query;
    }

    /** The plan of a shipped question for these parameters. A bounded one has no DISTINCT or LIMIT of its own. */
    Optional<PreparedQuery> prepared(Map<String, List<Node>> values, boolean bounded) {
        if (!equals(SHIPPED.get(name))) {
            return Optional.empty();
        }
        values.values().forEach(ValuesBlocks::check);
        return PREPARED.computeIfAbsent(new Use(name, Set.copyOf(values.keySet()), bounded), this::prepare);
    }

    private Optional<PreparedQuery> prepare(Use use) {
        Query query = bind(use.parameters().stream()
                .collect(
                        Collectors.toMap(parameter -> parameter, parameter -> List.of(PreparedQuery.slot(parameter)))));
        if (use.bounded()) {
            query.setDistinct(false);
            query.setLimit(Query.NOLIMIT);
        }
        return Optional.of(query).filter(Question::copiesWell).map(PreparedQuery::new);
    }

    /** A shipped question is parsed once, and then copied. */
    private Query parsed() {
        Optional<Query> cached = equals(SHIPPED.get(name))
                ? PARSED.computeIfAbsent(
                        name, absent -> Optional.of(Queries.parse(text)).filter(Question::copiesWell))
                : Optional.empty();
        return cached.map(Query::cloneQuery).orElseGet(() -> Queries.parse(text));
    }

    // Jena's copy mistakes a second HAVING, and shares what stands in an aggregate with the original.
    private static boolean copiesWell(Query query) {
        return !query.hasAggregators()
                && !new ValuesBlocks(query).insideExpression()
                && query.cloneQuery().toString().equals(query.toString());
    }
}
