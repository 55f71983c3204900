package dev.stemma.web.page;

import dev.stemma.api.Language;
import dev.stemma.api.Phrase;
import dev.stemma.query.DocumentRecords;
import dev.stemma.query.Graphs;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Standard;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import dev.stemma.vocab.Wordings;
import dev.stemma.web.page.RecordField.Form;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.SKOS;
import org.jspecify.annotations.Nullable;

/** Builds the tree of a record's fields, with its standard's labels in one language. */
final class RecordTree {
    /** What a record holds besides units. */
    private static final List<Node> BESIDES_UNITS =
            List.of(Terms.VALUE, St.LOCATION, St.UNKNOWN, St.SUPERSEDED, St.OTHER_ATTRIBUTE, St.EMPTY, St.ANNOTATION);

    /** All that a page shows or needs of a record. */
    private static final List<Node> PROPERTIES = Stream.of(
                    Vocabulary.get().units().stream()
                            .flatMap(unit -> Stream.of(unit.property(), unit.reading()))
                            .filter(Objects::nonNull),
                    BESIDES_UNITS.stream(),
                    Stream.of(Terms.TYPE, St.LINE, St.SHEET, St.TARGET, St.UNIT, St.term("clashLine")))
            .flatMap(properties -> properties)
            .distinct()
            .toList();

    private static final int MOST_FIELDS = 2000;
    private static final int LONGEST_TEXT = 20_000;

    private final DocumentRecords records;
    private final Node entity;
    private final Language language;
    private final EntityWords words;
    private final List<Standard> standards;
    private int fields;

    /** Reads what one document says of the entity, up to a limit on size. */
    RecordTree(Graphs graphs, Node document, Node entity, Language language) {
        this.records = DocumentRecords.bounded(graphs, document, entity, PROPERTIES);
        this.entity = entity;
        this.language = language;
        this.words = new EntityWords(language);
        List<Node> classes = records.values(entity, Terms.TYPE);
        // A standard that borrows a PREMIS unit may have its own word for it.
        this.standards = Vocabulary.get().standards().stream()
                .filter(standard -> classes.stream()
                        .anyMatch(type ->
                                type.getNameSpace().equals(standard.node().getNameSpace())))
                .toList();
    }

    /** The entity's own values of a property. */
    List<Node> values(Node property) {
        return records.values(entity, property);
    }

    RecordField root() {
        return new RecordField(Terms.VALUE, "", "", Form.CONTAINER, "", "", "", inside(entity, Set.of()));
    }

    private List<RecordField> inside(Node node, Set<Node> shownAlready) {
        List<RecordField> found = new ArrayList<>();
        for (Node property : records.properties(node)) {
            if (shownAlready.contains(property) || (unit(property) == null && !BESIDES_UNITS.contains(property))) {
                continue;
            }
            boolean cut = records.isCut(node, property);
            List<RecordField> values = new ArrayList<>();
            for (Node value : records.values(node, property)) {
                if (fields++ >= MOST_FIELDS || (records.isContainer(value) && !records.isRead(value))) {
                    cut = true;
                } else if (property.equals(St.EMPTY)) {
                    values.add(field(value, Form.EMPTY, "", "", "", List.of()));
                } else if (!property.equals(St.ANNOTATION)) {
                    values.add(records.isContainer(value) ? container(property, value) : text(node, property, value));
                }
            }
            values.sort(Comparator.comparing(RecordField::summary).thenComparing(RecordField::text));
            found.addAll(values);
            if (cut) {
                found.add(field(property, Form.CUT, "", "", "", List.of()));
            }
        }
        found.sort(Comparator.comparing(RecordField::property, UnitOrder.DICTIONARY));
        return found;
    }

    private RecordField container(Node property, Node node) {
        String target = records.values(node, St.TARGET).stream()
                .map(Terms::string)
                .findFirst()
                .orElse("");
        Unit unit = unit(property);
        Node textAs = unit == null ? null : unit.textAs();
        if (textAs != null && records.values(node, textAs).size() == 1) {
            RecordField text = text(node, textAs, records.values(node, textAs).get(0));
            List<RecordField> inner = new ArrayList<>(text.inner());
            inner.addAll(inside(node, Set.of(textAs)));
            return field(property, text.form(), text.text(), text.meaning(), target, inner);
        }
        return field(property, Form.CONTAINER, "", "", target, inside(node, Set.of()));
    }

    private RecordField text(Node node, Node property, Node value) {
        List<RecordField> inner = new ArrayList<>();
        for (Node note : records.values(node, St.ANNOTATION)) {
            if (records.values(note, St.UNIT).contains(property)
                    && records.values(note, Terms.VALUE).stream()
                            .findFirst()
                            .orElse(value)
                            .equals(value)) {
                inner.addAll(inside(note, Set.of(Terms.VALUE)));
            }
        }
        if (value.equals(St.WITHHELD)) {
            return field(property, Form.WITHHELD, "", "", "", inner);
        }
        String text = Terms.string(value);
        if (text.length() > LONGEST_TEXT) {
            text = text.substring(0, text.offsetByCodePoints(LONGEST_TEXT, -1)) + "…";
            inner.add(field(property, Form.CUT, "", "", "", List.of()));
        }
        Unit unit = unit(property);
        boolean xml = property.equals(St.UNKNOWN)
                || property.equals(St.SUPERSEDED)
                || (unit != null && unit.form() == Unit.Form.EXTENSION);
        return field(property, xml ? Form.XML : Form.TEXT, text, meaning(node, unit, text), "", inner);
    }

    /**
     * The label of the concept that the text was recognised as. Empty if the unit has several values, since the graph
     * does not say which concept belongs to which.
     */
    private String meaning(Node node, @Nullable Unit unit, String text) {
        Node reading = unit == null || unit.scheme() == null ? null : unit.reading();
        if (unit == null
                || reading == null
                || records.values(node, unit.property()).size() != 1
                || records.values(node, reading).size() != 1) {
            return "";
        }
        Phrase label =
                Vocabulary.get().facts(records.values(node, reading).get(0)).phrase(SKOS.prefLabel.asNode());
        return label == null || Wordings.key(label.in(language)).equals(Wordings.key(text)) ? "" : label.in(language);
    }

    private RecordField field(
            Node property, Form form, String text, String meaning, String target, List<RecordField> inner) {
        Unit unit = unit(property);
        String label = unit != null
                ? unit.label().in(language)
                : BESIDES_UNITS.contains(property)
                        ? words.text("field." + Terms.localName(property))
                        : Terms.localName(property);
        return new RecordField(property, label, unit == null ? "" : unit.name(), form, text, meaning, target, inner);
    }

    private @Nullable Unit unit(Node property) {
        return standards.stream()
                .flatMap(standard -> Stream.ofNullable(standard.unit(property)))
                .findFirst()
                .orElse(Vocabulary.get().unit(property));
    }
}
