package dev.stemma.publish;

import dev.stemma.api.Phrase;
import dev.stemma.api.PublishResult;
import dev.stemma.graph.Iris;
import dev.stemma.query.Graphs;
import dev.stemma.reports.ReportRun;
import dev.stemma.reports.Reports;
import dev.stemma.rights.Rights;
import dev.stemma.text.Messages;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.collections4.ListUtils;
import org.apache.jena.graph.Node;

/** The entities that are withheld whole, under all their names, each with the reason. */
final class WithheldEntities {
    private static final Messages MESSAGES = new Messages("publish");
    private static final Node HAS_PART = Role.term("dcterms:hasPart");
    private static final Node GOVERNS = Role.term("premis:governs");
    private static final Node ACCESS = Role.term("dcterms:accessRights");
    private static final Set<String> CERTAIN = Set.of("in-force", "no-rule", "not-in-force");

    private static final int OBJECTS_AT_ONCE = 5000;

    private final SourceRecords source;
    private final Map<Node, Phrase> reasons = new LinkedHashMap<>();
    private final Map<Node, List<Node>> rules = new LinkedHashMap<>();
    /** The entities whose own rights or security level withhold them. Their parts are withheld too. */
    private final Set<Node> stated = new LinkedHashSet<>();

    private final Set<Node> named;

    WithheldEntities(SourceRecords source, Graphs graphs, Policy policy, LocalDate day) {
        this.source = source;
        source.links(Set.of(ACCESS), (entity, rule) -> SourceRecords.put(rules, entity, rule));
        byLevel(graphs, policy, day);
        byOwnRules(policy);
        byDoubtfulLinks();
        byRights(graphs, policy, day);
        parts();
        named = Set.copyOf(reasons.keySet());
        // A link to an undescribed object does not keep an event public. It does keep a statement or a rule,
        // since that object may be the whole of a public one.
        withholdIfOnlyAboutWithheld(St.term("object"), false, source::isDescribed);
        withholdIfOnlyAboutWithheld(GOVERNS, false, any -> true);
        withholdIfOnlyAboutWithheld(ACCESS, true, any -> true);
    }

    /** A whole takes its highest member's level, which says nothing about its other members. */
    private void byLevel(Graphs graphs, Policy policy, LocalDate day) {
        record Level(Node resource, Node from, String level, String reason) {}
        List<Level> high = new ArrayList<>();
        Map<String, String> given = Map.of("on", day.toString(), "ranking", String.join("<", policy.list("ranking")));
        new ReportRun(Reports.named("access"), given).rows(graphs, rows -> {
            rows.forEachRemaining(row -> {
                String reason = Terms.string(row.get("reason"));
                if (!CERTAIN.contains(reason)
                        || Integer.parseInt(Terms.string(row.get("rank"))) > policy.highestRank()) {
                    high.add(new Level(
                            row.get("resource"), row.get("levelFrom"), Terms.string(row.get("level")), reason));
                }
            });
            return true;
        });
        Map<Node, String> ids = new HashMap<>();
        source.visit(high.stream().map(Level::from).iterator(), from -> ids.put(from, id(from)));
        for (Level each : high) {
            String from = ids.getOrDefault(each.from(), "");
            withhold(
                    each.resource(),
                    CERTAIN.contains(each.reason())
                            ? MESSAGES.phrase("why.level", each.level(), from)
                            : MESSAGES.phrase("why.doubt", each.reason(), from));
            if (each.from().equals(each.resource())) {
                stated.add(each.resource());
            }
        }
    }

    /**
     * The report knows only resources, and gives only the highest level. For an agent, a function or a whole that is
     * withheld anyway, any higher level of its own counts, whatever its dates.
     */
    private void byOwnRules(Policy policy) {
        List<String> open = policy.list("ranking").subList(0, policy.highestRank());
        source.visit(rules.keySet().iterator(), entity -> {
            if (!has(entity) && source.values(entity, Terms.TYPE).contains(Role.term("ch:Resource"))) {
                return;
            }
            for (Node rule : rules.getOrDefault(entity, List.of())) {
                List<String> levels = source.texts(rule, Set.of(Role.term("ch:securityLevel")));
                if (levels.isEmpty()) {
                    withholdWithParts(entity, MESSAGES.phrase("why.doubt", "unknown-level", id(entity)));
                } else if (!open.containsAll(levels)) {
                    withholdWithParts(entity, MESSAGES.phrase("why.level", String.join(", ", levels), id(entity)));
                }
            }
        });
    }

    /** Withholds a resource whose table row has an unreadable link, which might have led to an access rule. */
    private void byDoubtfulLinks() {
        Set<Node> doubted = new LinkedHashSet<>();
        source.links(Set.of(St.DOUBTFUL_LINK), (entity, cells) -> doubted.add(entity));
        source.visit(doubted.iterator(), entity -> {
            if (source.values(entity, Terms.TYPE).contains(Role.term("ch:Resource"))) {
                withholdWithParts(entity, MESSAGES.phrase("why.doubt", "unreadable-link", id(entity)));
            }
        });
    }

    private void byRights(Graphs graphs, Policy policy, LocalDate day) {
        Set<Node> found = new LinkedHashSet<>();
        source.links(Set.of(Terms.TYPE), (entity, type) -> {
            if (type.equals(Terms.OBJECT)) {
                found.add(entity);
            }
        });
        source.links(Set.of(GOVERNS), (statement, object) -> found.add(object));
        List<Node> objects = List.copyOf(found);
        List<String> decisions = policy.list("decisions");
        for (String act : policy.list("acts")) {
            for (List<Node> some : ListUtils.partition(objects, OBJECTS_AT_ONCE)) {
                new Rights(graphs, act, day).decisions(some).forEach((object, decision) -> {
                    if (decisions.contains(decision.key())) {
                        withholdWithParts(object, MESSAGES.phrase("why.rights", act, decision.key()));
                    }
                });
            }
        }
    }

    private void parts() {
        Set<Node> seen = new HashSet<>();
        List<Node> level = stated.stream()
                .flatMap(whole -> source.names(whole).stream())
                .filter(seen::add)
                .toList();
        while (!level.isEmpty()) {
            List<Node> below = new ArrayList<>();
            source.visit(level.iterator(), whole -> {
                Phrase reason = MESSAGES.phrase("why.part", id(whole));
                for (Node part : source.values(whole, HAS_PART)) {
                    withhold(part, reason);
                    source.names(part).stream().filter(seen::add).forEach(below::add);
                }
            });
            level = below;
        }
    }

    /** In two passes over the links, so that only those of the candidates are held. */
    private void withholdIfOnlyAboutWithheld(Node property, boolean backwards, Predicate<Node> counts) {
        if (reasons.isEmpty()) {
            return;
        }
        Set<Node> candidates = new LinkedHashSet<>();
        source.links(Set.of(property), (subject, value) -> {
            if (has(backwards ? subject : value)) {
                candidates.addAll(source.names(backwards ? value : subject));
            }
        });
        Map<Node, List<Node>> byOpenEnd = new HashMap<>();
        source.links(Set.of(property), (subject, value) -> {
            Node candidate = backwards ? value : subject;
            Node end = backwards ? subject : value;
            if (candidates.contains(candidate) && !has(end)) {
                SourceRecords.put(byOpenEnd, end, candidate);
            }
        });
        source.visit(byOpenEnd.keySet().iterator(), end -> {
            if (counts.test(end)) {
                byOpenEnd.getOrDefault(end, List.of()).forEach(needed -> candidates.removeAll(source.names(needed)));
            }
        });
        Phrase reason = MESSAGES.phrase("why.only");
        candidates.forEach(each -> withhold(each, reason));
    }

    private void withholdWithParts(Node entity, Phrase reason) {
        withhold(entity, reason);
        stated.add(entity);
    }

    private void withhold(Node entity, Phrase reason) {
        if (!has(entity)) {
            source.names(entity).forEach(name -> reasons.putIfAbsent(name, reason));
        }
    }

    private String id(Node entity) {
        List<Node> ids = source.values(entity, Terms.IDENTIFIER);
        return ids.isEmpty() ? Iris.valueOf(entity) : Terms.string(ids.get(0));
    }

    boolean has(Node node) {
        return reasons.containsKey(node);
    }

    /** False for an event, a statement or a rule withheld only with its objects: a label like "ingestion" is no secret. */
    boolean hasPrivateName(Node node) {
        return named.contains(node);
    }

    Set<Node> all() {
        return reasons.keySet();
    }

    /** Those that have a record, by identifier. */
    List<PublishResult.Withheld> described() {
        List<PublishResult.Withheld> entities = new ArrayList<>();
        source.visit(all().iterator(), entity -> {
            if (source.isDescribed(entity)) {
                entities.add(new PublishResult.Withheld(id(entity), Objects.requireNonNull(reasons.get(entity))));
            }
        });
        entities.sort(Comparator.comparing(PublishResult.Withheld::id));
        return entities;
    }
}
