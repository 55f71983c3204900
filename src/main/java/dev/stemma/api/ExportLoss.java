package dev.stemma.api;

import java.util.List;

/**
 * Something that an export could not carry as it stands.
 *
 * @param unit the bare name of the semantic unit
 * @param count how often it occurred
 * @param entities the IRIs of the first few entities concerned
 */
public record ExportLoss(Reason reason, String unit, Phrase why, long count, List<String> entities) {
    public enum Reason {
        /** Documents disagree where the form has room for one value. */
        CONFLICT,
        /** The value has no place in the form. */
        LOST,
        /** The form demands what the record lacks. */
        GAP,
        /** A secret, which no export holds. */
        SECRET
    }
}
