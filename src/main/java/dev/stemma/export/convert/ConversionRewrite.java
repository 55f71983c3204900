package dev.stemma.export.convert;

import dev.stemma.export.convert.ConversionPlace.Found;
import dev.stemma.query.Graphs;
import dev.stemma.read.Part;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.apache.jena.graph.Node;

/** Runs conversion rules on one entity's record. What a rule does not take stays where it is. */
final class ConversionRewrite {
    private static final String PM = "https://w3id.org/stemma/premis#";
    static final Node OBJECT_KIND = Terms.iri(PM + "ObjectKind");
    static final Node ENVIRONMENT = Terms.iri("http://www.loc.gov/premis/rdf/v3/IntellectualEntity");

    private final Node entity;
    private final Graphs graphs;
    private final BiConsumer<String, Part> objects;
    private final List<Part.Arc> taken = new ArrayList<>();

    /** How many values the templates have found so far. A template that finds none produces no output. */
    private int values;

    ConversionRewrite(Node entity, Graphs graphs, BiConsumer<String, Part> objects) {
        this.entity = entity;
        this.graphs = graphs;
        this.objects = objects;
    }

    /** Changes the record, and returns what the rule took from it. */
    List<Part.Arc> run(ConversionRule rule, Part record) {
        taken.clear();
        List<Runnable> additions = new ArrayList<>();
        for (Part place : rule.has("anywhere") ? ConversionPlace.everywhere(record) : record.parts(rule.path("at"))) {
            for (ConversionRule template :
                    ConversionPlace.fits(rule, place) ? rule.all("gives") : List.<ConversionRule>of()) {
                List<Part> holders = template.has("toEntity") ? List.of(record) : place.parts(template.nodes("into"));
                if (holders.size() == 1) {
                    fill(template, place)
                            .forEach(part ->
                                    additions.add(() -> holders.get(0).arcs().addAll(part.arcs())));
                }
            }
        }
        additions.forEach(Runnable::run);
        if (!taken.isEmpty()) {
            Set<Part.Arc> gone = Collections.newSetFromMap(new IdentityHashMap<>());
            gone.addAll(taken);
            remove(record, gone);
        }
        return List.copyOf(taken);
    }

    /** A container goes too, when its last value was taken. */
    private static boolean remove(Part part, Set<Part.Arc> gone) {
        boolean changed = part.arcs().removeIf(gone::contains);
        for (int i = part.arcs().size() - 1; i >= 0; i--) {
            if (part.arcs().get(i) instanceof Part.Child child && remove(child.part(), gone)) {
                changed = true;
                if (child.part().arcs().stream().noneMatch(ConversionFit::isContent)) {
                    part.arcs().remove(i);
                }
            }
        }
        return changed;
    }

    private List<Part> fill(ConversionRule template, Part start) {
        List<Part> filled = new ArrayList<>();
        for (Part place : ConversionPlace.of(template, start, entity, graphs)) {
            int before = values;
            Part part = new Part(start.line());
            template.said().forEach((property, sources) -> {
                if (!property.startsWith(ConversionRule.NS)) {
                    sources.forEach(source -> put(Terms.iri(property), source, place, part));
                }
            });
            take(template, place);
            if (values > before || !template.reads() || template.has("always")) {
                filled.add(part);
            }
        }
        return filled;
    }

    private void take(ConversionRule template, Part place) {
        for (ConversionRule what : template.all("takes")) {
            for (Found found : ConversionPlace.find(place, what.isPath() ? what.path() : what.path("text"))) {
                if (what.isPath() || ConversionPlace.match(what, found) != null) {
                    taken.add(found.arc());
                }
            }
        }
    }

    private void put(Node property, ConversionRule source, Part place, Part into) {
        if (source.isConstant()) {
            into.add(property, source.node(), into.line());
        } else if (source.isPath()) {
            ConversionPlace.find(place, source.path()).forEach(found -> move(found, property, into));
        } else if (source.isOperation()) {
            texts(source, place).forEach(text -> into.add(property, Terms.text(text), into.line()));
        } else {
            fill(source, place).forEach(part -> into.arcs().add(new Part.Child(property, part)));
        }
    }

    private void move(Found found, Node property, Part into) {
        taken.add(found.arc());
        values += found.isEmpty() ? 0 : 1;
        if (found.arc() instanceof Part.Child child) {
            into.arcs().add(new Part.Child(property, child.part().withHollows()));
        } else if (found.isEmpty()) {
            into.add(St.EMPTY, property, into.line());
        } else {
            into.add(property, ((Part.Value) found.arc()).value(), into.line());
        }
        for (Part.Child annotation : found.annotations()) {
            taken.add(annotation);
            Part copy = annotation.part().withHollows();
            copy.arcs().removeIf(arc -> arc.property().equals(St.UNIT));
            copy.add(St.UNIT, property, copy.line());
            into.arcs().add(new Part.Child(St.ANNOTATION, copy));
        }
    }

    private List<String> texts(ConversionRule operation, Part start) {
        List<String> texts = new ArrayList<>();
        if (operation.isConstant()) {
            return List.of(Terms.string(operation.node()));
        }
        for (Part place : ConversionPlace.of(operation, start, entity, graphs)) {
            if (operation.has("join")) {
                join(operation.list("join"), place, texts);
            } else if (operation.has("object")) {
                fill(operation.all("object").get(0), place).forEach(part -> texts.add(object(part)));
            } else {
                read(operation, place, texts);
            }
            take(operation, place);
        }
        values += texts.size();
        return texts;
    }

    private void read(ConversionRule operation, Part place, List<String> texts) {
        String term = operation.has("xml") ? "xml" : operation.has("text") ? "text" : "copy";
        for (Found found : ConversionPlace.find(place, operation.isPath() ? operation.path() : operation.path(term))) {
            String text = operation.has("xml")
                    ? ConversionXml.of(found)
                    : operation.has("text") ? ConversionPlace.match(operation, found) : found.text();
            if (text != null && !text.isEmpty()) {
                texts.add(text);
                if (!operation.has("copy")) {
                    taken.add(found.arc());
                }
                if (operation.has("xml")) {
                    taken.addAll(found.annotations());
                }
            }
        }
    }

    private void join(List<ConversionRule> pieces, Part place, List<String> texts) {
        int takenBefore = taken.size();
        int valuesBefore = values;
        List<List<String>> found =
                pieces.stream().map(piece -> texts(piece, place)).toList();
        if (found.stream().allMatch(each -> each.size() == 1)) {
            texts.add(String.join("", found.stream().flatMap(List::stream).toList()));
        } else {
            taken.subList(takenBefore, taken.size()).clear();
            values = valuesBefore;
        }
    }

    /** Named after its content, so that identical environments are one, in every export. */
    private String object(Part part) {
        String uuid = UUID.nameUUIDFromBytes(part.digest(any -> true).getBytes(StandardCharsets.UTF_8))
                .toString();
        Unit unit = Objects.requireNonNull(Vocabulary.get()
                .unit(Objects.requireNonNull(Vocabulary.get().kind(OBJECT_KIND).identifiedBy())));
        Part identifier = new Part(part.line());
        identifier.add(Objects.requireNonNull(unit.identifierType()), Terms.text("UUID"), part.line());
        identifier.add(Objects.requireNonNull(unit.identifierValue()), Terms.text(uuid), part.line());
        part.arcs().add(0, new Part.Child(unit.property(), identifier));
        part.add(
                Objects.requireNonNull(Vocabulary.get().kind(OBJECT_KIND).categorisedBy()),
                Terms.text("intellectualEntity"),
                part.line());
        objects.accept(uuid, part);
        return uuid;
    }
}
