package dev.stemma.rights;

import dev.stemma.api.RefusedException;
import dev.stemma.api.Verdict;
import dev.stemma.api.Verdict.Decision;
import dev.stemma.api.Verdict.Effect;
import dev.stemma.api.Verdict.Ground;
import dev.stemma.api.Verdict.Reason;
import dev.stemma.api.Verdict.Subject;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.text.Messages;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Wordings;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether an act may be done on a day, from the statements on an object and on every whole that it is part of.
 */
public final class Rights {
    private final Graphs graphs;
    private final String act;
    private final LocalDate day;

    public Rights(Graphs graphs, String act, LocalDate day) {
        this.graphs = graphs;
        this.act = act;
        this.day = day;
    }

    public static void checkAct(String act) {
        if (Wordings.key(act).isEmpty()) {
            throw new RefusedException(new Messages("rights").phrase("bad-act")::in);
        }
    }

    /** The day that a user has written, or today. */
    public static LocalDate day(@Nullable String written) {
        LocalDate day = written == null ? LocalDate.now(ZoneId.systemDefault()) : RightsTerm.day(written);
        if (day == null) {
            throw new RefusedException(new Messages("rights").phrase("bad-day", String.valueOf(written))::in);
        }
        return day;
    }

    /** The decision for one object, with its reasons. */
    public Verdict verdict(Node object) {
        return graphs.consistently(() -> explain(object));
    }

    /** The decision for each object. Each whole and each statement is weighed once, however many objects share it. */
    public Map<Node, Decision> decisions(Collection<Node> objects) {
        return graphs.consistently(() -> decide(objects));
    }

    /** The statements that count for an object, nearest first, each with the object or the whole that it is on. */
    public static Map<Node, Node> statements(Graphs graphs, Node object) {
        Set<Node> reached = wholes(graphs, List.of(object)).keySet();
        RightsRows links = new RightsRows(graphs, "statements", "object").load(reached);
        Map<Node, Node> statements = new LinkedHashMap<>();
        reached.forEach(each -> RightsRows.nodes(links.of(each), "statement")
                .forEach(statement -> statements.putIfAbsent(statement, each)));
        return statements;
    }

    static Effect effect(List<Reason> reasons) {
        return reasons.stream()
                .map(reason -> reason.ground().effect())
                .max(Effect::compareTo)
                .orElse(Effect.NONE);
    }

    private Verdict explain(Node object) {
        Set<Node> reached = wholes(graphs, List.of(object)).keySet();
        RightsStatements statements = new RightsStatements(graphs, reached, Act.of(act), day);
        Map<String, List<Node>> asObject = Map.of("id", List.of(object), "class", List.of(Terms.OBJECT));
        Subject subject = statements.subject(object);
        if (statements.describes(object)
                && graphs.rows(Question.shipped("ids/of-class"), asObject).isEmpty()) {
            throw new RefusedException(new Messages("rights").phrase("not-an-object", subject.id())::in);
        }
        List<Reason> reasons = new ArrayList<>();
        Set<String> acts = new TreeSet<>();
        Set<Node> seen = new HashSet<>();
        for (Node each : reached) {
            if (statements.clashes(each)) {
                reasons.add(statements.clash(statements.subject(each)));
            }
            if (statements.mayLackLink(each)) {
                reasons.add(statements.lackedLink(statements.subject(each)));
            }
            for (Node statement : statements.on(each)) {
                if (seen.add(statement)) {
                    reasons.addAll(statements.reasons(statement, statements.subject(each)));
                    acts.addAll(statements.acts(statement));
                }
            }
        }
        if (seen.isEmpty()) {
            reasons.add(new Reason(Ground.NO_STATEMENT, subject, null, null, null, null));
        }
        if (reasons.stream().anyMatch(reason -> reason.grant() != null)) {
            reasons.removeIf(reason -> reason.ground() == Ground.OTHER_ACTS);
        }
        reasons.sort(Comparator.comparing(Reason::ground));
        return new Verdict(effect(reasons).decision(), act, subject, day, List.copyOf(reasons), List.copyOf(acts));
    }

    private Map<Node, Decision> decide(Collection<Node> objects) {
        Map<Node, List<Node>> wholes = wholes(graphs, objects);
        RightsStatements statements = new RightsStatements(graphs, wholes.keySet(), Act.of(act), day);
        Map<Node, Effect> weighed = new HashMap<>();
        Map<Node, Effect> effects = new HashMap<>();
        Map<Node, List<Node>> parts = new HashMap<>();
        wholes.forEach((object, above) -> {
            above.forEach(whole ->
                    parts.computeIfAbsent(whole, absent -> new ArrayList<>()).add(object));
            boolean doubted = statements.clashes(object) || statements.mayLackLink(object);
            effects.put(object, doubted ? Effect.DOUBTS : Effect.NONE);
            for (Node statement : statements.on(object)) {
                Effect effect = weighed.computeIfAbsent(
                        statement, absent -> effect(statements.reasons(statement, new Subject(object.getURI(), ""))));
                raise(effects, object, effect);
            }
        });
        // Passes each effect down from wholes to parts. An effect can rise only four times, so this ends even in a
        // loop.
        Deque<Node> queue = new ArrayDeque<>(wholes.keySet());
        while (!queue.isEmpty()) {
            Node whole = queue.remove();
            for (Node part : parts.getOrDefault(whole, List.of())) {
                if (raise(effects, part, effects.getOrDefault(whole, Effect.NONE))) {
                    queue.add(part);
                }
            }
        }
        Map<Node, Decision> decisions = new LinkedHashMap<>();
        objects.forEach(object ->
                decisions.put(object, effects.getOrDefault(object, Effect.NONE).decision()));
        return decisions;
    }

    private static boolean raise(Map<Node, Effect> effects, Node object, Effect effect) {
        boolean rises = effect.compareTo(effects.getOrDefault(object, Effect.NONE)) > 0;
        if (rises) {
            effects.put(object, effect);
        }
        return rises;
    }

    /** The objects and all the wholes above them, nearest first, each with its direct wholes and its aliases. */
    private static Map<Node, List<Node>> wholes(Graphs graphs, Collection<Node> objects) {
        RightsRows rows = new RightsRows(graphs, "wholes", "object");
        Map<Node, List<Node>> wholes = new LinkedHashMap<>();
        Collection<Node> level = objects;
        while (!level.isEmpty()) {
            rows.load(level);
            List<Node> above = new ArrayList<>();
            for (Node object : level) {
                List<Node> direct = RightsRows.nodes(rows.of(object), "whole");
                wholes.put(object, direct);
                above.addAll(direct);
            }
            level = above.stream()
                    .distinct()
                    .filter(whole -> !wholes.containsKey(whole))
                    .toList();
        }
        return wholes;
    }
}
