package dev.stemma.publish;

import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/** Decides what is published of each record. A container is published only if a published statement leads to it. */
final class RecordFilter {
    private static final Node WITHHELD = Terms.text(Texts.WITHHELD);

    private record Place(Node container, boolean ofPerson) {}

    private record Filtered(List<Triple> kept, List<Loss> lost) {}

    private final SourceRecords source;
    private final WithheldEntities closed;
    private final Set<Node> persons;
    private final Texts texts;
    private final boolean anonymous;
    private final Map<Node, Loss> never = new HashMap<>();
    private final Map<Node, Loss> neverOfPersons = new HashMap<>();
    private final Set<Node> linkTexts = new HashSet<>(Set.of(Terms.VALUE));
    private final Map<Place, Filtered> containers = new HashMap<>();
    private final List<Loss> lost = new ArrayList<>();
    private final Map<Loss, Integer> losses = new EnumMap<>(Loss.class);

    RecordFilter(SourceRecords source, WithheldEntities closed, Set<Node> persons, Texts texts, Policy policy) {
        this.source = source;
        this.closed = closed;
        this.persons = persons;
        this.texts = texts;
        anonymous = policy.flag("withholdPersonIdentifiers");
        policy.units("units").forEach(unit -> never.put(unit, Loss.POLICY));
        Role.of("sourceText").forEach(unit -> never.put(unit, Loss.SOURCE_TEXT));
        if (policy.flag("withholdPaths")) {
            Role.of("locations").forEach(unit -> never.put(unit, Loss.PATH));
        }
        for (Unit unit : Vocabulary.get().units()) {
            if (unit.form() == Unit.Form.EXTENSION && policy.flag("withholdExtensions")) {
                never.put(unit.property(), Loss.EXTENSION);
            }
            if (unit.identifierType() != null && unit.identifierValue() != null) {
                linkTexts.addAll(List.of(unit.identifierType(), unit.identifierValue()));
            }
        }
        policy.units("personalUnits").forEach(unit -> neverOfPersons.put(unit, Loss.PERSONAL));
        policy.units("contactUnits").forEach(unit -> neverOfPersons.put(unit, Loss.PERSONAL));
        if (anonymous) {
            Role.of("agentIdentifiers").forEach(unit -> neverOfPersons.put(unit, Loss.PERSON_IDENTIFIER));
        }
    }

    /** Gives what stays of some records, still under the source's IRIs. */
    void filter(List<Node> subjects, Consumer<Quad> kept) {
        containers.clear();
        for (Node subject : subjects) {
            if (!closed.has(subject)) {
                filterRecord(subject, kept);
            }
            lost.forEach(loss -> losses.merge(loss, 1, Integer::sum));
            lost.clear();
        }
    }

    private void filterRecord(Node subject, Consumer<Quad> kept) {
        List<Quad> record = source.about(subject);
        if (record.stream().anyMatch(quad -> Role.of("findings").contains(quad.getPredicate()))) {
            finding(subject, kept);
        } else if (source.values(subject, Terms.TYPE).contains(St.DOCUMENT_CLASS)) {
            losses.merge(Loss.SOURCE_TEXT, record.size() - 1, Integer::sum);
        } else {
            // Thousands of documents may say the same of one agent.
            Map<Triple, List<Triple>> filtered = new HashMap<>();
            for (Quad quad : record) {
                filtered.computeIfAbsent(quad.asTriple(), triple -> filter(triple, persons.contains(subject)))
                        .forEach(triple -> kept.accept(Quad.create(quad.getGraph(), triple)));
            }
        }
    }

    /** Findings are withheld, but an identifier clash leaves a mark, since it keeps {@code may} from allowing. */
    private void finding(Node finding, Consumer<Quad> kept) {
        for (Node problem : source.values(finding, St.PROBLEM)) {
            lose(Loss.FINDING);
            if (source.values(problem, St.RULE).contains(Terms.text("identifier-clash"))) {
                Node document = source.values(finding, St.DOCUMENT).get(0);
                Node line = source.values(finding, St.LINE).get(0);
                List.of(St.ENTITY, St.ABOUT).stream()
                        .flatMap(property -> source.values(finding, property).stream())
                        .filter(entity -> !closed.has(entity))
                        .forEach(entity -> kept.accept(Quad.create(document, entity, St.term("clashLine"), line)));
            }
        }
    }

    /** What stays of a triple, and of all below it. */
    private List<Triple> filter(Triple triple, boolean ofPerson) {
        Node property = triple.getPredicate();
        Node value = triple.getObject();
        Loss loss = never.getOrDefault(property, ofPerson ? neverOfPersons.get(property) : null);
        if (loss != null) {
            return lose(loss);
        }
        if (closed.has(value)) {
            return lose(Loss.MENTION);
        }
        if (source.isContainer(value)) {
            List<Triple> below = new ArrayList<>(container(new Place(value, ofPerson)));
            if (!below.isEmpty()) {
                below.add(triple);
            }
            return below;
        }
        loss = judge(triple, ofPerson);
        if (loss == null) {
            return List.of(triple);
        }
        lose(loss);
        // A mark stays in the text's place, since a restriction or an unread element that vanished would allow more.
        Node rest = loss == Loss.PATH || (loss == Loss.PERSON_IDENTIFIER && !isOwnIdentifier(triple, ofPerson))
                ? Terms.text(texts.remainder(property, Terms.string(value)))
                : WITHHELD;
        return property.equals(Terms.LABEL) && rest.equals(WITHHELD)
                ? plainLabel(triple.getSubject(), ofPerson)
                : List.of(Triple.create(triple.getSubject(), property, rest));
    }

    private @Nullable Loss judge(Triple triple, boolean ofPerson) {
        Node value = triple.getObject();
        if (triple.getPredicate().equals(St.UNKNOWN)) {
            return Loss.SOURCE_TEXT;
        }
        if (!value.isLiteral() || !value.getLiteralDatatype().equals(XSDDatatype.XSDstring)) {
            return null;
        }
        String text = Terms.string(value);
        if (isOwnIdentifier(triple, ofPerson)) {
            return Loss.PERSON_IDENTIFIER;
        }
        if (triple.getPredicate().equals(Terms.LABEL)) {
            // A label is a copy of a unit's value, and goes when that goes.
            for (Quad unit : source.about(triple.getSubject())) {
                Loss loss = unit.getPredicate().equals(Terms.LABEL) ? null : origin(unit, text, ofPerson);
                if (loss != null) {
                    return loss;
                }
            }
        }
        return texts.judge(triple.getPredicate(), text);
    }

    private boolean isOwnIdentifier(Triple triple, boolean ofPerson) {
        return ofPerson
                && anonymous
                && source.texts(triple.getSubject(), Role.of("identifiers")).contains(Terms.string(triple.getObject()));
    }

    private @Nullable Loss origin(Quad unit, String label, boolean ofPerson) {
        Node property = unit.getPredicate();
        Node value = unit.getObject();
        if (source.isContainer(value) && source.about(value).stream().anyMatch(below -> holds(below, label))) {
            boolean chosen = never.get(property) == Loss.POLICY
                    || (ofPerson && neverOfPersons.containsKey(property))
                    || source.about(value).stream()
                            .anyMatch(below -> holds(below, label) && never.get(below.getPredicate()) == Loss.POLICY);
            return chosen ? Loss.POLICY : null;
        }
        if (!holds(unit, label)) {
            return null;
        }
        return never.get(property) == Loss.POLICY || (ofPerson && neverOfPersons.containsKey(property))
                ? Loss.POLICY
                : texts.judge(property, label);
    }

    private static boolean holds(Quad quad, String text) {
        return Terms.string(quad.getObject()).equals(text);
    }

    private List<Triple> plainLabel(Node entity, boolean ofPerson) {
        return source.values(entity, Terms.IDENTIFIER).stream()
                .filter(id -> !ofPerson && texts.judge(Terms.IDENTIFIER, Terms.string(id)) == null)
                .map(id -> Triple.create(entity, Terms.LABEL, id))
                .toList();
    }

    private List<Triple> container(Place place) {
        Filtered known = containers.get(place);
        if (known != null) {
            lost.addAll(known.lost());
            return known.kept();
        }
        int before = lost.size();
        List<Triple> kept = filterContainer(place.container(), place.ofPerson());
        containers.put(place, new Filtered(kept, List.copyOf(lost.subList(before, lost.size()))));
        return kept;
    }

    private List<Triple> filterContainer(Node container, boolean ofPerson) {
        List<Node> targets = source.values(container, St.TARGET);
        if (targets.stream().anyMatch(closed::has)) {
            return lose(Loss.MENTION);
        }
        boolean toPerson = anonymous && targets.stream().anyMatch(persons::contains);
        List<Triple> own =
                source.about(container).stream().map(Quad::asTriple).distinct().toList();
        List<Triple> kept = new ArrayList<>();
        for (Triple triple : own) {
            kept.addAll(
                    toPerson && linkTexts.contains(triple.getPredicate())
                            ? lose(Loss.PERSON_IDENTIFIER)
                            : filter(triple, ofPerson));
        }
        // A grant that names no act casts doubt on every act, which one that names a wrong act would not.
        if (kept.stream()
                .anyMatch(each -> plays(each, "acts") && each.getObject().equals(WITHHELD))) {
            kept.removeIf(each -> plays(each, "acts"));
        }
        boolean endless = own.stream().anyMatch(each -> plays(each, "otherEnds"))
                && kept.stream().noneMatch(each -> plays(each, "otherEnds"));
        return endless ? List.of() : kept;
    }

    private static boolean plays(Triple triple, String role) {
        return Role.of(role).contains(triple.getPredicate());
    }

    private List<Triple> lose(Loss loss) {
        lost.add(loss);
        return List.of();
    }

    Map<Loss, Integer> losses() {
        return losses;
    }
}
