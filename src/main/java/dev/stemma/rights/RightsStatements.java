package dev.stemma.rights;

import static dev.stemma.rights.RightsRows.by;
import static dev.stemma.rights.RightsRows.nodes;
import static dev.stemma.rights.RightsRows.texts;
import static dev.stemma.rights.RightsRows.where;

import dev.stemma.api.Verdict.Effect;
import dev.stemma.api.Verdict.Ground;
import dev.stemma.api.Verdict.Reason;
import dev.stemma.api.Verdict.Source;
import dev.stemma.api.Verdict.Subject;
import dev.stemma.graph.Iris;
import dev.stemma.query.Graphs;
import dev.stemma.vocab.Cell;
import dev.stemma.vocab.Terms;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.jspecify.annotations.Nullable;

/** The rights statements on some objects, and what each means for one act on one day. */
final class RightsStatements {
    private final Graphs graphs;
    private final Act act;
    private final LocalDate day;
    private final RightsRows links;
    private final RightsRows descriptions;
    private final RightsRows grants;
    private final RightsRows terms;
    private final RightsRows clashes;
    private final RightsRows doubtfulLinks;
    private final Map<Node, List<Node>> names = new HashMap<>();

    RightsStatements(Graphs graphs, Collection<Node> objects, Act act, LocalDate day) {
        this.graphs = graphs;
        this.act = act;
        this.day = day;
        links = new RightsRows(graphs, "statements", "object").load(objects);
        for (Node object : objects) {
            by(links.of(object), "statement")
                    .forEach((statement, rows) -> names.computeIfAbsent(
                            statement,
                            absent -> Stream.concat(Stream.of(statement), nodes(rows, "alias").stream())
                                    .toList()));
        }
        List<Node> all = names.values().stream().flatMap(List::stream).toList();
        descriptions = new RightsRows(graphs, "descriptions", "entity").load(all);
        grants = new RightsRows(graphs, "grants", "statement").load(all);
        terms = new RightsRows(graphs, "terms", "statement").load(all);
        clashes = new RightsRows(graphs, "clashes", "entity").load(all).load(objects);
        doubtfulLinks = new RightsRows(graphs, "doubtful-links", "entity").load(objects);
    }

    List<Node> on(Node object) {
        return nodes(links.of(object), "statement");
    }

    boolean clashes(Node object) {
        return !clashes.of(object).isEmpty();
    }

    Reason clash(Subject object) {
        return new Reason(
                Ground.IDENTIFIER_CLASH, object, null, null, source(clashes.of(Terms.iri(object.iri()))), null);
    }

    boolean mayLackLink(Node object) {
        return !doubtfulLinks.of(object).isEmpty();
    }

    Reason lackedLink(Subject object) {
        return new Reason(
                Ground.UNREADABLE_LINK, object, null, null, source(doubtfulLinks.of(Terms.iri(object.iri()))), null);
    }

    Subject subject(Node entity) {
        List<String> ids = texts(descriptions.load(List.of(entity)).of(entity), "id");
        return new Subject(entity.getURI(), ids.isEmpty() ? Iris.valueOf(entity) : ids.get(0));
    }

    boolean describes(Node entity) {
        return !descriptions.load(List.of(entity)).of(entity).isEmpty();
    }

    List<String> acts(Node statement) {
        return acts(rows(grants, statement));
    }

    /** The reasons that a statement gives for the object that it is on. */
    List<Reason> reasons(Node statement, Subject on) {
        Subject subject = subject(statement);
        List<Reason> reasons = new ArrayList<>();
        List<Effect> versions = new ArrayList<>();
        Map<Node, List<Binding>> described = by(rows(descriptions, statement), "document");
        described.forEach((document, rows) -> {
            List<Reason> here = new ArrayList<>();
            for (Grant grant : grants(statement, document)) {
                Ground ground = grant.ground(act, day);
                if (ground != null) {
                    here.add(new Reason(ground, on, subject, basis(rows), source(rows), grant.asWritten()));
                }
            }
            if (here.isEmpty()) {
                reasons.add(new Reason(Ground.OTHER_ACTS, on, subject, basis(rows), source(rows), null));
            } else {
                versions.add(Rights.effect(here));
                reasons.addAll(here);
            }
        });
        List<Binding> clash = rows(clashes, statement);
        String basis = basis(rows(descriptions, statement));
        if (!clash.isEmpty()) {
            reasons.add(new Reason(Ground.IDENTIFIER_CLASH, on, subject, basis, source(clash), null));
        } else if (described.isEmpty()) {
            reasons.add(new Reason(Ground.UNDESCRIBED_STATEMENT, on, subject, null, null, null));
        } else if (versions.contains(Effect.NONE)
                && (versions.contains(Effect.ALLOWS) || versions.contains(Effect.CONDITIONS))) {
            // One document may have ended what the other grants, and nothing says which is the later.
            reasons.add(new Reason(Ground.DIFFERING_STATEMENT, on, subject, basis, null, null));
        }
        return reasons;
    }

    private List<Grant> grants(Node statement, Node document) {
        List<Binding> dates = where(rows(terms, statement), "document", document);
        List<RightsTerm> applicable = terms(dates, unit -> !unit.startsWith("termOf"));
        Map<Node, List<Binding>> held = by(dates, "holder");
        List<Grant> found = new ArrayList<>();
        by(where(rows(grants, statement), "document", document), "grant").forEach((grant, rows) -> {
            List<Binding> own = held.getOrDefault(grant, List.of());
            found.add(new Grant(
                    acts(rows),
                    texts(rows, "restriction"),
                    Stream.concat(nodes(rows, "concept").stream(), nodes(rows, "says").stream())
                            .toList(),
                    texts(rows, "note"),
                    terms(own, "termOfGrant"::equals),
                    terms(own, "termOfRestriction"::equals),
                    applicable,
                    nodes(rows, "unread").stream()
                            .map(each -> each.isURI() ? Terms.localName(each) : Terms.string(each))
                            .toList()));
        });
        return found;
    }

    private static List<String> acts(List<Binding> rows) {
        return texts(rows, "act").stream()
                .flatMap(String::lines)
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static List<RightsTerm> terms(List<Binding> rows, Predicate<String> unit) {
        List<Binding> chosen = rows.stream()
                .filter(row -> unit.test(Terms.localName(row.get("unit"))))
                .toList();
        return by(chosen, "term").values().stream()
                .map(term -> texts(term, "period").isEmpty()
                        ? new RightsTerm(texts(term, "start"), texts(term, "end"), texts(term, "unread"))
                        : RightsTerm.of(texts(term, "period").get(0), texts(term, "unread")))
                .toList();
    }

    private List<Binding> rows(RightsRows question, Node statement) {
        return names.getOrDefault(statement, List.of()).stream()
                .flatMap(name -> question.of(name).stream())
                .toList();
    }

    private static @Nullable String basis(List<Binding> rows) {
        List<String> bases = new ArrayList<>(texts(rows, "basis"));
        bases.addAll(texts(rows, "otherBasis"));
        return bases.isEmpty() ? null : String.join(": ", bases);
    }

    private Source source(List<Binding> rows) {
        Node document = nodes(rows, "document").get(0);
        int line = texts(where(rows, "document", document), "line").stream()
                .mapToInt(Integer::parseInt)
                .min()
                .orElse(0);
        return new Source(
                document.getURI(), graphs.fileOf(document), Cell.at(line).row());
    }
}
