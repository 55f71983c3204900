package dev.stemma.provenance;

import dev.stemma.query.Aliases;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.jena.graph.Node;

/** One backbone link, followed in one direction, between entities and never their aliases. */
final class LinkWalk {
    // Each level of a walk is a round trip. Past this depth, one look at the whole store costs less.
    private static final int DEEP = 50;
    // The bounds of an outline: on one walk, and on the links of one entity.
    static final int MOST_REACHED = 50;
    private static final int DEEPEST = 12;

    private final ProvenanceQueries queries;
    private final Aliases aliases;
    private final Map<String, List<Node>> link;
    private final boolean forwards;
    private final int most;
    private final Set<Node> cut = new HashSet<>();
    private boolean stopped;
    private final Set<Node> asked = new HashSet<>();
    private final Map<Node, Map<Node, Set<Node>>> ends = new HashMap<>();

    LinkWalk(ProvenanceQueries queries, Aliases aliases, Node property, boolean forwards) {
        this(queries, aliases, property, forwards, MOST_REACHED);
    }

    LinkWalk(ProvenanceQueries queries, Aliases aliases, Node property, boolean forwards, int most) {
        this.most = most;
        this.queries = queries;
        this.aliases = aliases;
        this.link = Map.of("link", List.of(property));
        this.forwards = forwards;
    }

    /** The other ends of a fetched entity's links, each with the documents that state the link. */
    Map<Node, Set<Node>> of(Node entity) {
        return ends.getOrDefault(entity, Map.of());
    }

    /** Returns all the other ends. */
    List<Node> fetch(Collection<Node> entities) {
        List<ProvenanceQueries.Row> rows = new ArrayList<>();
        Set<Node> names = aliases.allNames(entities.stream().filter(asked::add).toList());
        queries.ask(forwards ? "links-from" : "links-to", link, names, most, rows::add)
                .forEach(name -> cut.add(aliases.entity(name)));
        add(rows);
        return entities.stream()
                .flatMap(entity -> of(entity).keySet().stream())
                .distinct()
                .toList();
    }

    /** Whether links were left unread, or a walk stopped short. */
    boolean isCut() {
        return stopped || !cut.isEmpty();
    }

    boolean isCut(Node entity) {
        return cut.contains(entity);
    }

    /** Reads the links between a fetched entity and these others, even if it has too many to read them all. */
    void include(Node entity, Collection<Node> others) {
        if (isCut(entity) && !others.isEmpty()) {
            List<ProvenanceQueries.Row> rows = new ArrayList<>();
            Map<String, List<Node>> fixed = new HashMap<>(link);
            fixed.put("other", List.copyOf(aliases.allNames(others)));
            String question = forwards ? "links-from-among" : "links-to-among";
            queries.ask(question, fixed, aliases.allNames(List.of(entity)), ProvenanceQueries.ROWS, rows::add);
            add(rows);
        }
    }

    private void add(List<ProvenanceQueries.Row> rows) {
        aliases.learn(rows.stream().map(row -> row.node("other")).toList());
        for (ProvenanceQueries.Row row : rows) {
            ends.computeIfAbsent(aliases.entity(row.node("entity")), absent -> new TreeMap<>(ProvenanceQueries.BY_IRI))
                    .computeIfAbsent(aliases.entity(row.node("other")), absent -> new HashSet<>(2))
                    .add(row.node("document"));
        }
    }

    /** All that the starts lead to, nearest first, with the least number of links to each. The starts have 0. */
    Map<Node, Integer> walk(Collection<Node> starts) {
        Map<Node, Integer> depths = new LinkedHashMap<>();
        List<Node> level = List.copyOf(starts);
        for (int depth = 0; !level.isEmpty(); depth++) {
            for (Node entity : level) {
                depths.put(entity, depth);
            }
            if (stopped) {
                break;
            }
            if (depth == DEEP) {
                fetchAhead(level);
            }
            level = fetch(level).stream()
                    .filter(end -> !depths.containsKey(end))
                    .toList();
            int room = depth == DEEPEST ? 0 : MOST_REACHED + starts.size() - depths.size();
            if (queries.bounded() && level.size() > room) {
                level = level.subList(0, room);
                stopped = true;
            }
        }
        return depths;
    }

    /** Only fills the cache, so the walk's result does not depend on it. */
    private void fetchAhead(List<Node> level) {
        Map<Node, List<Node>> next = new HashMap<>();
        queries.askOnce(
                "all-links",
                link,
                row -> next.computeIfAbsent(row.node(forwards ? "from" : "to"), absent -> new ArrayList<>(1))
                        .add(row.node(forwards ? "to" : "from")));
        Set<Node> ahead = new HashSet<>(level);
        Deque<Node> open = new ArrayDeque<>(level);
        while (!open.isEmpty()) {
            next.getOrDefault(open.pop(), List.of()).stream().filter(ahead::add).forEach(open::push);
        }
        aliases.learn(ahead);
        fetch(ahead.stream().map(aliases::entity).toList());
    }
}
