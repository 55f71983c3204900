package dev.stemma.api;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Whether an act may be done to an object on a day, and why.
 *
 * @param reasons the weightiest first
 * @param acts every act that the statements which count for the object name, as written
 */
public record Verdict(
        Decision decision, String act, Subject object, LocalDate day, List<Reason> reasons, List<String> acts) {
    public enum Decision {
        ALLOWED,
        DENIED,
        CONDITIONAL,
        UNDETERMINED;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What one reason does. The last in this order that any reason has decides. */
    public enum Effect {
        NONE(Decision.UNDETERMINED),
        ALLOWS(Decision.ALLOWED),
        CONDITIONS(Decision.CONDITIONAL),
        DOUBTS(Decision.UNDETERMINED),
        DENIES(Decision.DENIED);

        private final Decision decision;

        Effect(Decision decision) {
            this.decision = decision;
        }

        public Decision decision() {
            return decision;
        }
    }

    public enum Ground {
        RESTRICTED(Effect.DENIES),
        DISALLOWED(Effect.DENIES),
        UNREADABLE_DATE(Effect.DOUBTS),
        UNREADABLE_GRANT(Effect.DOUBTS),
        UNREADABLE_LINK(Effect.DOUBTS),
        UNCLEAR_ACT(Effect.DOUBTS),
        IDENTIFIER_CLASH(Effect.DOUBTS),
        UNDESCRIBED_STATEMENT(Effect.DOUBTS),
        DIFFERING_STATEMENT(Effect.DOUBTS),
        CONDITION(Effect.CONDITIONS),
        GRANTED(Effect.ALLOWS),
        /** It could only allow, so it takes nothing from another grant. */
        UNREADABLE_PERMISSION(Effect.NONE),
        BASIS_NOT_APPLICABLE(Effect.NONE),
        NOT_IN_FORCE(Effect.NONE),
        OTHER_ACTS(Effect.NONE),
        NO_STATEMENT(Effect.NONE);

        private final Effect effect;

        Ground(Effect effect) {
            this.effect = effect;
        }

        public Effect effect() {
            return effect;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** A statement or an object, with its identifier's value. */
    public record Subject(String iri, String id) {}

    /** Where a reason is stated: the document's IRI, its path, and the line. */
    public record Source(String document, String file, int line) {}

    /**
     * One {@code rightsGranted}, as written.
     *
     * @param conditions its restrictions, without those that only say "Allow"
     * @param applicable the dates between which the statement's basis applies
     * @param unread whatever in it could not be read
     */
    public record Granted(
            List<String> conditions,
            List<String> notes,
            List<Period> termsOfGrant,
            List<Period> termsOfRestriction,
            List<Period> applicable,
            List<String> unread) {}

    /** A period as written. A sound one has at most one start and one end, and nothing unread. */
    public record Period(List<String> starts, List<String> ends, List<String> unread) {}

    /** One reason. It is {@code on} the object asked about, or on the whole through which it counts. */
    public record Reason(
            Ground ground,
            Subject on,
            @Nullable Subject statement,
            @Nullable String basis,
            @Nullable Source source,
            @Nullable Granted grant) {}
}
