package dev.stemma.publish;

import dev.stemma.answer.Graphs;
import dev.stemma.answer.ReportRun;
import dev.stemma.answer.Reports;
import dev.stemma.answer.Rights;
import dev.stemma.graph.Iris;
import dev.stemma.text.Messages;
import dev.stemma.text.Phrase;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;

/** The entities that are withheld whole, under all their names, each with the reason. */
final class Closed {
    private static final Messages MESSAGES = new Messages("publish");
    private static final Node HAS_PART = Role.term("dcterms:hasPart");
    private static final Node GOVERNS = Role.term("premis:governs");
    private static final Node ACCESS = Role.term("dcterms:accessRights");
    private static final Set<String> CERTAIN = Set.of("in-force", "no-rule", "not-in-force");

    private final Snapshot source;
    private final Map<Node, Phrase> reasons = new LinkedHashMap<>();
    private final Set<Node> named;

    Closed(Snapshot source, Graphs graphs, Policy policy, LocalDate day) {
        this.source = source;
        byLevel(graphs, policy, day);
        byRights(graphs, policy, day);
        othersByLevel(policy);
        parts();
        named = Set.copyOf(reasons.keySet());
        // An object that nobody describes is no reason to publish an event; but it may be the whole of a public one.
        onlyAboutClosed(source.with(St.term("object")), false, source::isDescribed);
        onlyAboutClosed(source.with(GOVERNS), false, any -> true);
        onlyAboutClosed(source.with(ACCESS), true, any -> true);
    }

    private void byLevel(Graphs graphs, Policy policy, LocalDate day) {
        Map<String, String> given = Map.of("on", day.toString(), "ranking", String.join("<", policy.list("ranking")));
        new ReportRun(Reports.named("access"), given).rows(graphs, rows -> {
            rows.forEachRemaining(row -> {
                String reason = Terms.string(row.get("reason"));
                String from = id(row.get("levelFrom"));
                if (!CERTAIN.contains(reason)) {
                    close(row.get("resource"), MESSAGES.phrase("why.doubt", reason, from));
                } else if (Integer.parseInt(Terms.string(row.get("rank"))) > policy.highestRank()) {
                    close(row.get("resource"), MESSAGES.phrase("why.level", Terms.string(row.get("level")), from));
                }
            });
            return true;
        });
    }

    /** The report knows only resources. For an agent or a function, any higher level counts, whatever its dates. */
    private void othersByLevel(Policy policy) {
        List<String> open = policy.list("ranking").subList(0, policy.highestRank());
        for (Quad link : source.with(ACCESS)) {
            Node entity = link.getSubject();
            if (!source.values(entity, Terms.TYPE).contains(Role.term("ch:Resource"))) {
                List<String> levels = source.texts(link.getObject(), Set.of(Role.term("ch:securityLevel")));
                if (levels.isEmpty()) {
                    close(entity, MESSAGES.phrase("why.doubt", "unknown-level", id(entity)));
                } else if (!open.containsAll(levels)) {
                    close(entity, MESSAGES.phrase("why.level", String.join(", ", levels), id(entity)));
                }
            }
        }
    }

    private void byRights(Graphs graphs, Policy policy, LocalDate day) {
        Set<Node> objects = new LinkedHashSet<>();
        source.with(Terms.TYPE).stream()
                .filter(quad -> quad.getObject().equals(Terms.OBJECT))
                .forEach(quad -> objects.add(quad.getSubject()));
        source.with(GOVERNS).forEach(quad -> objects.add(quad.getObject()));
        List<String> decisions = policy.list("decisions");
        for (String act : policy.list("acts")) {
            new Rights(graphs, act, day).decisions(objects).forEach((object, decision) -> {
                if (decisions.contains(decision.key())) {
                    close(object, MESSAGES.phrase("why.rights", act, decision.key()));
                }
            });
        }
    }

    private void parts() {
        Deque<Node> queue = new ArrayDeque<>(reasons.keySet());
        while (!queue.isEmpty()) {
            Node whole = queue.remove();
            for (Node part : source.values(whole, HAS_PART)) {
                if (!has(part)) {
                    close(part, MESSAGES.phrase("why.part", id(whole)));
                    queue.addAll(source.names(part));
                }
            }
        }
    }

    private void onlyAboutClosed(List<Quad> links, boolean backwards, Predicate<Node> counts) {
        Map<Node, List<Node>> concerns = new HashMap<>();
        for (Quad link : links) {
            Snapshot.put(
                    concerns,
                    backwards ? link.getObject() : link.getSubject(),
                    backwards ? link.getSubject() : link.getObject());
        }
        for (Node each : concerns.keySet()) {
            List<Node> all = source.names(each).stream()
                    .flatMap(name -> concerns.getOrDefault(name, List.of()).stream())
                    .toList();
            if (all.stream().anyMatch(this::has) && all.stream().allMatch(one -> has(one) || !counts.test(one))) {
                close(each, MESSAGES.phrase("why.only"));
            }
        }
    }

    private void close(Node entity, Phrase reason) {
        if (!has(entity)) {
            source.names(entity).forEach(name -> reasons.putIfAbsent(name, reason));
        }
    }

    String id(Node entity) {
        List<Node> ids = source.values(entity, Terms.IDENTIFIER);
        return ids.isEmpty() ? Iris.valueOf(entity) : Terms.string(ids.get(0));
    }

    boolean has(Node node) {
        return reasons.containsKey(node);
    }

    /** False for an event, a statement or a rule that only followed: its label, such as "ingestion", is no secret. */
    boolean hasPrivateName(Node node) {
        return named.contains(node);
    }

    Map<Node, Phrase> reasons() {
        return reasons;
    }
}
