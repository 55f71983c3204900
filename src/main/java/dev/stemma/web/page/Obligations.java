package dev.stemma.web.page;

import dev.stemma.api.Phrase;
import dev.stemma.api.Severity;
import dev.stemma.check.Profiles;
import dev.stemma.vocab.Unit;
import java.util.List;

/** What one profile asks of each unit, and its further rules. */
public record Obligations(String route, String label, List<Entity> entities, List<Rule> rules) {
    private static final List<Obligations> ALL = Profiles.names().stream()
            .map(name -> new ProfileReader("shapes/" + name).read())
            .toList();

    /** The table of one kind of entity, whose rows can be limited to some of its categories. */
    public record Entity(String anchor, Named type, List<Named> categories, List<Row> rows) {}

    /**
     * A unit, at one place in the tree.
     *
     * @param mandatory wherever its container is present
     * @param appliesTo the categories that may have it
     * @param neededBy the categories that must have it, though others need not
     */
    public record Row(
            String anchor,
            Unit unit,
            int depth,
            String section,
            boolean mandatory,
            boolean repeatable,
            List<Named> appliesTo,
            List<Named> neededBy) {
        public Named term() {
            return Named.of(unit.property());
        }
    }

    /** A rule, with the message that breaking it gives. */
    public record Rule(String anchor, String name, Severity severity, String unit, Phrase message) {}

    static List<Obligations> all() {
        return ALL;
    }
}
