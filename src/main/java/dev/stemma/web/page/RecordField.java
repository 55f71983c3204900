package dev.stemma.web.page;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/**
 * One value of a record, under its label.
 *
 * @param name the unit's name in the standard
 * @param meaning the label of the concept that the text was read as, where that differs from the text
 * @param target the IRI that the field links to, or nothing
 * @param inner the units in a container, or the attributes of a text
 */
public record RecordField(
        Node property,
        String label,
        String name,
        Form form,
        String text,
        String meaning,
        String target,
        List<RecordField> inner) {

    public enum Form {
        TEXT,
        CONTAINER,
        XML,
        WITHHELD,
        EMPTY,
        /** Marks where values were left out, or a long text was shortened. */
        CUT
    }

    /** This field and all in it, at any depth. */
    Stream<RecordField> all() {
        return Stream.concat(Stream.of(this), inner.stream().flatMap(RecordField::all));
    }

    public boolean isCut() {
        return all().anyMatch(field -> field.form == Form.CUT);
    }

    /** The texts in it, on one line. */
    public String summary() {
        return form == Form.CONTAINER
                ? inner.stream()
                        .filter(field -> !UnitOrder.isAttribute(field.property))
                        .map(RecordField::summary)
                        .filter(each -> !each.isEmpty())
                        .collect(Collectors.joining(" · "))
                : form == Form.TEXT ? text : "";
    }
}
