package dev.stemma.read;

import dev.stemma.vocab.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The type and value of an identifier or a link, as written. The type may be empty. */
public record Identifier(String type, String value) {
    /** Absent where there is no value, and where several values or types leave open which belong together. */
    public static @Nullable Identifier in(Part container, Unit unit) {
        List<String> types =
                unit.fixedType() == null ? container.texts(unit.identifierType()) : List.of(unit.fixedType());
        List<String> values = container.texts(unit.identifierValue());
        return values.size() != 1 || types.size() > 1
                ? null
                : new Identifier(types.isEmpty() ? "" : types.get(0), values.get(0));
    }

    @Override
    public String toString() {
        return type.isEmpty() ? value : type + ": " + value;
    }
}
