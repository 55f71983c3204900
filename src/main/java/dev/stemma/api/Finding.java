package dev.stemma.api;

import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong at one place.
 *
 * @param rule a stable name, such as {@code mandatory}
 * @param line counted from 1, or 0 for the file as a whole
 * @param entity the IRI of the entity concerned
 * @param id the value of that entity's first identifier
 * @param unit the bare name of the semantic unit
 * @param section the standard and its section, such as {@code PREMIS 3.0, 2.3}
 * @param value the value found, cut if long; never a secret
 * @param related the other place of a finding that has two, as {@code file:line}
 * @param summary what is wrong and what to do; the same for all findings of one kind
 * @param message the summary with the value and the related place
 * @param component the IRI of the SHACL constraint component, if a shape made the finding
 * @param shape the IRI of that shape, if it has one
 * @param property the IRI of the unit's property
 * @param sheet in a workbook, the sheet's name
 * @param column in a table, the column's letters; the line is then the row
 */
public record Finding(
        Severity severity,
        String rule,
        String file,
        int line,
        @Nullable String entity,
        @Nullable String id,
        @Nullable String unit,
        @Nullable String section,
        @Nullable String value,
        @Nullable String related,
        String summary,
        String message,
        @Nullable String component,
        @Nullable String shape,
        @Nullable String property,
        @Nullable String sheet,
        @Nullable String column) {}
