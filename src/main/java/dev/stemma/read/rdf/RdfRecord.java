package dev.stemma.read.rdf;

import dev.stemma.api.Severity;
import dev.stemma.read.Limits;
import dev.stemma.read.Note;
import dev.stemma.read.Part;
import dev.stemma.read.Problem;
import dev.stemma.read.Readings;
import dev.stemma.read.Unreadable;
import dev.stemma.vocab.Kind;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Standard;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Turns the statements of one entity, in Stemma's vocabulary, into its record. Parsed dates and recognised concepts are
 * worked out again from the text, and not taken from the document.
 */
final class RdfRecord {
    /** The units that may stand in one place, and the containers that the record puts around some of them. */
    private record Place(Map<Node, Unit> units, Map<Node, Place> wrappers) {
        Place() {
            this(new HashMap<>(), new HashMap<>());
        }
    }

    private static final Map<List<Node>, Place> PLACES = new ConcurrentHashMap<>();
    private static final Set<Node> TEXTS = Set.of(St.UNKNOWN, St.OTHER_ATTRIBUTE, Terms.VALUE);
    private static final Node VALUE_URI = Terms.iri(RdfTerms.STEMMA + "premis#valueURI");

    final List<Note> notes = new ArrayList<>();

    private final SubjectIndex all;
    private final Standard standard;
    private final UnaryOperator<Node> naming;
    private final BiConsumer<Statement, Boolean> taken;

    /** How many literals so far have a language tag or a datatype, which no record holds. */
    private int reduced;

    /** {@code taken} gets each statement that goes into the record, with true if nothing of it was lost on the way. */
    RdfRecord(SubjectIndex all, Standard standard, UnaryOperator<Node> naming, BiConsumer<Statement, Boolean> taken) {
        this.all = all;
        this.standard = standard;
        this.naming = naming;
        this.taken = taken;
    }

    Part read(Kind kind, List<Statement> statements, int line) throws Unreadable {
        Part record = part(statements, place(kind.node()), null, line, 0);
        Unit category = standard.unit(kind.categorisedBy());
        if (category != null
                && category.scheme() != null
                && record.texts(category.property()).isEmpty()) {
            for (Node type : SubjectIndex.values(statements, Terms.TYPE)) {
                String name = type.isURI() ? Terms.localName(type) : "";
                Node concept = Vocabulary.get().wordings().concept(category.scheme(), name);
                if (concept != null && Vocabulary.get().classesOf(concept).contains(type)) {
                    String written = Character.toLowerCase(name.charAt(0)) + name.substring(1);
                    record.add(category.property(), Terms.text(written), line);
                    Readings.add(category, written, null, line, record, notes);
                }
            }
        }
        return record;
    }

    /**
     * RDF has no order. Moves the identifier and name that match {@code dcterms:identifier} and the label to the front.
     */
    static void order(Part record, Kind kind, List<Statement> statements) {
        Set<String> first = Set.copyOf(SubjectIndex.texts(statements, Terms.IDENTIFIER).stream()
                .sorted()
                .limit(1)
                .toList());
        Set<String> labels = new HashSet<>(SubjectIndex.texts(statements, Terms.LABEL));
        record.arcs()
                .sort(Comparator.comparing(
                        arc -> !holds(arc, arc.property().equals(kind.identifiedBy()) ? first : labels)));
    }

    private static boolean holds(Part.Arc arc, Set<String> texts) {
        return arc instanceof Part.Child child
                ? child.part().arcs().stream().anyMatch(inner -> holds(inner, texts))
                : texts.contains(Terms.string(((Part.Value) arc).value()));
    }

    private Place place(Node holder) {
        return PLACES.computeIfAbsent(List.of(standard.node(), holder), absent -> {
            Place place = new Place();
            for (Unit unit : standard.children(holder).values()) {
                Node wrapper = unit.wrappedIn();
                (wrapper == null ? place : place.wrappers().computeIfAbsent(wrapper, none -> new Place()))
                        .units()
                        .put(unit.property(), unit);
            }
            standard.attributes(holder).values().forEach(unit -> place.units().put(unit.property(), unit));
            return place;
        });
    }

    private Part part(List<Statement> statements, Place place, @Nullable Unit own, int line, int depth)
            throws Unreadable {
        if (depth > Limits.NESTING) {
            throw new Unreadable(line, "rdf-nesting", null, Limits.NESTING);
        }
        Part part = new Part(line);
        Set<List<Node>> seen = new HashSet<>();
        Map<List<String>, String> uris = valueUris(statements);
        // A record drops language tags and datatypes, so such literals are also stored as quotations. The same text
        // without a tag must be quoted too, or an export could not tell that both were stated.
        Set<List<String>> marked = new HashSet<>();
        statements.stream().filter(RdfRecord::isMoreThanText).forEach(each -> marked.add(text(each)));
        for (Statement each : statements) {
            if (!seen.add(List.of(each.property(), each.value()))) {
                continue;
            }
            Unit unit = Vocabulary.get().unit(each.property());
            int before = reduced;
            if (unit(each, place, own, uris, part, depth) || nonUnit(each, own, part, depth)) {
                reduced += !marked.isEmpty() && marked.contains(text(each)) ? 1 : 0;
                // The statements that lead to such a literal are quoted too, to show which entity it belongs to.
                taken.accept(each, reduced == before);
            } else if (unit != null) {
                Problem problem = Problem.of("unknown-unit", Severity.VIOLATION, "rdf.misplaced", unit.title());
                Node value = each.value();
                notes.add(new Note(problem.about(unit), each.line(), value.isLiteral() ? Terms.string(value) : null));
            }
        }
        return part;
    }

    private static boolean isMoreThanText(Statement each) {
        return each.value().isLiteral()
                && !XSDDatatype.XSDstring.equals(each.value().getLiteralDatatype())
                && !each.property().getURI().startsWith(St.NS);
    }

    private static List<String> text(Statement each) {
        return List.of(each.property().getURI(), each.value().isLiteral() ? Terms.string(each.value()) : "");
    }

    private Map<List<String>, String> valueUris(List<Statement> statements) {
        Map<List<String>, String> uris = new HashMap<>();
        for (Node annotation : SubjectIndex.values(statements, St.ANNOTATION)) {
            List<Statement> about = all.about(annotation);
            List<List<Node>> found = List.of(St.UNIT, Terms.VALUE, VALUE_URI).stream()
                    .map(property -> SubjectIndex.values(about, property))
                    .toList();
            if (found.stream().allMatch(values -> values.size() == 1)) {
                List<String> texts = found.stream()
                        .map(values -> Terms.string(values.get(0)))
                        .toList();
                uris.put(texts.subList(0, 2), texts.get(2));
            }
        }
        return uris;
    }

    private boolean unit(
            Statement each, Place place, @Nullable Unit own, Map<List<String>, String> uris, Part part, int depth)
            throws Unreadable {
        Node property = each.property();
        Node value = each.value();
        if (own != null && property.equals(own.textAs())) {
            return text(own, each, null, part);
        }
        Place wrapped = place.wrappers().get(property);
        if (wrapped != null && !value.isLiteral()) {
            return child(each, wrapped, standard.unit(property), part, depth);
        }
        Unit unit = place.units().get(property);
        if (unit == null) {
            Unit anywhere = standard.unit(property);
            unit = anywhere != null && anywhere.equals(standard.attribute(anywhere.name())) ? anywhere : null;
        }
        if (unit == null) {
            return false;
        }
        if (depth == 0 && standard.kind(unit.name()) != null) {
            return member(each, part);
        }
        if (unit.form() != Unit.Form.CONTAINER && unit.textAs() == null) {
            return text(unit, each, uris.get(List.of(property.getURI(), Terms.string(value))), part);
        }
        if (!value.isLiteral()) {
            return child(each, place(property), unit, part, depth);
        }
        Part inner = new Part(each.line());
        Node textAs = unit.textAs();
        if (textAs == null) {
            inner.add(Terms.VALUE, Terms.text(Terms.string(value)), each.line());
        } else {
            text(unit, new Statement(each.graph(), each.subject(), textAs, value, each.line()), null, inner);
        }
        return part.arcs().add(new Part.Child(property, inner));
    }

    /** Adds a link to a member entity, unless that has members itself: they nest only one level deep. */
    private boolean member(Statement each, Part part) {
        boolean sound = !each.value().isLiteral()
                && SubjectIndex.values(all.about(each.value()), each.property()).isEmpty();
        if (sound) {
            part.add(each.property(), naming.apply(each.value()), each.line());
        }
        return sound;
    }

    private boolean child(Statement each, Place place, @Nullable Unit unit, Part part, int depth) throws Unreadable {
        List<Statement> about = all.about(each.value());
        int line = about.isEmpty() || about.get(0).line() == 0
                ? each.line()
                : about.get(0).line();
        Part inner = part(about, place, unit, line, depth + 1);
        // A link may be written as the IRI of its target.
        if (unit != null
                && unit.linksTo() != null
                && inner.arcs().isEmpty()
                && each.value().isURI()
                && !each.value().getURI().matches(".*/node/\\p{XDigit}+")) {
            inner.add(St.TARGET, each.value(), line);
        }
        return part.arcs().add(new Part.Child(each.property(), inner));
    }

    private boolean text(Unit unit, Statement each, @Nullable String uri, Part part) {
        if (each.value().isBlank()) {
            return false;
        }
        String text = Terms.string(each.value()).strip();
        if (text.isEmpty()) {
            part.add(St.EMPTY, unit.property(), each.line());
        } else if (unit.secret() || each.value().equals(St.WITHHELD)) {
            part.add(each.property(), St.WITHHELD, each.line());
        } else {
            part.add(each.property(), Terms.text(text), each.line());
            Readings.add(unit, text, uri, each.line(), part, notes);
        }
        return true;
    }

    /** Reads what a record holds besides units: annotations, unknown content, empty units and link targets. */
    private boolean nonUnit(Statement each, @Nullable Unit own, Part part, int depth) throws Unreadable {
        Node property = each.property();
        Node value = each.value();
        if (property.equals(St.ANNOTATION) && !value.isLiteral()) {
            List<Node> units = SubjectIndex.values(all.about(value), St.UNIT);
            return units.size() == 1
                    && standard.unit(units.get(0)) != null
                    && SubjectIndex.values(all.about(value), St.ANNOTATION).isEmpty()
                    && child(each, place(units.get(0)), null, part, depth);
        }
        Node stored = null;
        if (TEXTS.contains(property) && (value.isLiteral() || value.equals(St.WITHHELD))) {
            stored = value.isLiteral() ? Terms.text(Terms.string(value)) : value;
        } else if (property.equals(St.EMPTY) || (property.equals(St.UNIT) && own == null && depth > 0)) {
            stored = standard.unit(value) == null ? null : value;
        } else if (property.equals(St.TARGET) && own != null && !value.isLiteral()) {
            stored = own.linksTo() != null || own.identifierValue() != null ? naming.apply(value) : null;
        }
        if (stored != null) {
            part.add(property, stored, each.line());
        }
        return stored != null;
    }
}
