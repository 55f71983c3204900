package dev.stemma.rights;

import dev.stemma.api.Verdict;
import dev.stemma.api.Verdict.Ground;
import dev.stemma.rights.RightsTerm.Covers;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Vocabulary;
import java.time.LocalDate;
import java.util.List;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * One {@code rightsGranted}, as one document writes it.
 *
 * @param concepts what the acts and the restrictions were recognised as on import
 * @param applicable the dates between which the statement's basis applies
 * @param unread whatever in it could not be read
 */
record Grant(
        List<String> acts,
        List<String> restrictions,
        List<Node> concepts,
        List<String> notes,
        List<RightsTerm> termsOfGrant,
        List<RightsTerm> termsOfRestriction,
        List<RightsTerm> applicable,
        List<String> unread) {
    private static final Node RESTRICTIONS = St.term("Restrictions");
    private static final Node ALLOW = St.term("Allow");
    private static final Node DISALLOW = St.term("Disallow");

    /** The restrictions as written, without those that only say "Allow". */
    List<String> conditions() {
        return restrictions.stream().filter(text -> !ALLOW.equals(says(text))).toList();
    }

    Verdict.Granted asWritten() {
        return new Verdict.Granted(
                conditions(), notes, periods(termsOfGrant), periods(termsOfRestriction), periods(applicable), unread);
    }

    private static List<Verdict.Period> periods(List<RightsTerm> terms) {
        return terms.stream()
                .map(term -> new Verdict.Period(term.starts(), term.ends(), term.unread()))
                .toList();
    }

    /** What follows for an act on a day, or null if the grant is about something else. */
    @Nullable
    Ground ground(Act act, LocalDate day) {
        List<Act> named = acts.stream().map(Act::of).toList();
        if (named.stream().anyMatch(act::is) || (act.concept() != null && concepts.contains(act.concept()))) {
            return ground(day);
        }
        boolean perhaps = named.isEmpty() || named.stream().anyMatch(act::resembles);
        return perhaps && ground(day).effect().compareTo(Verdict.Effect.ALLOWS) > 0 ? Ground.UNCLEAR_ACT : null;
    }

    private Ground ground(LocalDate day) {
        Covers restricted = RightsTerm.cover(termsOfRestriction, day);
        // A grant with no terms is always in force. One with only a term of restriction grants nothing outside that
        // term.
        Covers inForce = termsOfGrant.isEmpty() && termsOfRestriction.isEmpty()
                ? Covers.YES
                : RightsTerm.cover(termsOfGrant, day);
        boolean disallows =
                concepts.contains(DISALLOW) || restrictions.stream().anyMatch(text -> DISALLOW.equals(says(text)));
        if (restricted == Covers.YES) {
            return Ground.RESTRICTED;
        }
        if (disallows && inForce == Covers.YES) {
            return Ground.DISALLOWED;
        }
        if (restricted == Covers.PERHAPS || (disallows && inForce == Covers.PERHAPS)) {
            return Ground.UNREADABLE_DATE;
        }
        if (!unread.isEmpty()) {
            return Ground.UNREADABLE_GRANT;
        }
        if (inForce == Covers.NO) {
            return Ground.NOT_IN_FORCE;
        }
        Covers applies = applicable.isEmpty() ? Covers.YES : RightsTerm.cover(applicable, day);
        if (applies == Covers.NO) {
            return Ground.BASIS_NOT_APPLICABLE;
        }
        boolean sure = inForce == Covers.YES && applies == Covers.YES;
        if (conditions().isEmpty()) {
            return sure ? Ground.GRANTED : Ground.UNREADABLE_PERMISSION;
        }
        return sure ? Ground.CONDITION : Ground.UNREADABLE_DATE;
    }

    private static @Nullable Node says(String restriction) {
        return Vocabulary.get().wordings().concept(RESTRICTIONS, restriction);
    }
}
