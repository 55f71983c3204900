package dev.stemma.web.page;

import dev.stemma.api.Story.Entity;
import dev.stemma.api.Verdict;
import dev.stemma.provenance.Provenance;
import dev.stemma.query.BoundedGraphs;
import dev.stemma.query.Graphs;
import dev.stemma.render.VerdictWords;
import dev.stemma.rights.Rights;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/**
 * The rights in an object on one day.
 *
 * @param weighed false if there were too many wholes and statements to read for a page. No decisions are shown then,
 *     since one made from only some statements could be wrong
 */
public record EntityRights(LocalDate day, boolean weighed, List<Held> statements, List<Decided> decisions) {
    private static final int MOST_QUESTIONS = 100;
    private static final int MOST_ROWS = 2000;
    private static final List<String> ACTS = List.of("disseminate", "use", "replicate", "migrate", "modify", "delete");

    /** A statement, and the object or the whole that it is on. */
    public record Held(Entity statement, Entity on) {}

    public record Decided(String act, Verdict.Decision decision, List<Why> reasons) {
        public String tone() {
            return switch (decision) {
                case ALLOWED -> "good";
                case DENIED -> "bad";
                case CONDITIONAL -> "warning";
                case UNDETERMINED -> "none";
            };
        }
    }

    public record Why(String message, List<String> details) {}

    static EntityRights of(Visit visit, Graphs graphs, Node object, LocalDate day) {
        Graphs bounded = new BoundedGraphs(graphs, MOST_QUESTIONS, MOST_ROWS);
        try {
            Map<Node, Node> statements = Rights.statements(bounded, object);
            if (statements.isEmpty()) {
                return new EntityRights(day, true, List.of(), List.of());
            }
            List<Decided> decisions = ACTS.stream()
                    .map(act -> decided(visit, new Rights(bounded, act, day).verdict(object)))
                    .toList();
            Map<Node, Entity> entities = Provenance.entities(
                    graphs,
                    Stream.concat(statements.keySet().stream(), statements.values().stream())
                            .toList());
            List<Held> held = new ArrayList<>();
            statements.forEach((statement, on) -> held.add(new Held(
                    Objects.requireNonNull(entities.get(statement)), Objects.requireNonNull(entities.get(on)))));
            return new EntityRights(day, true, held, decisions);
        } catch (BoundedGraphs.Exceeded e) {
            return new EntityRights(day, false, List.of(), List.of());
        }
    }

    private static Decided decided(Visit visit, Verdict verdict) {
        String act = new EntityWords(visit.language()).text("act." + verdict.act());
        VerdictWords words = new VerdictWords(
                new Verdict(
                        verdict.decision(), act, verdict.object(), verdict.day(), verdict.reasons(), verdict.acts()),
                visit.language());
        List<Why> reasons = verdict.reasons().stream()
                .filter(reason -> reason.ground() != Verdict.Ground.OTHER_ACTS)
                // The source is left out here. The statement's own page names its documents.
                .map(reason -> new Verdict.Reason(
                        reason.ground(), reason.on(), reason.statement(), reason.basis(), null, reason.grant()))
                .map(reason -> new Why(words.message(reason), words.details(reason)))
                .distinct()
                .toList();
        return new Decided(act, verdict.decision(), reasons);
    }
}
