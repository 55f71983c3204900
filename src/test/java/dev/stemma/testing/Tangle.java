package dev.stemma.testing;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.by;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.hasSource;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.relationship;
import static dev.stemma.testing.Premis.sized;
import static dev.stemma.testing.Premis.statement;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Documents with few identifiers and many links, and so with aliases, clashes, cycles and dangling links. */
public final class Tangle {
    private final Random random;
    private final String prefix;
    private int documents;

    /** Tangles with different prefixes share no identifier. */
    public Tangle(Random random, String prefix) {
        this.random = random;
        this.prefix = prefix;
    }

    public String next() {
        String entities =
                Stream.generate(this::entity).limit(1 + random.nextInt(3)).collect(Collectors.joining("\n"));
        return document(entities, "<!-- " + documents++ + " -->");
    }

    private String any(String kind) {
        return prefix + kind + random.nextInt(kind.equals("o") ? 12 : 6);
    }

    private String maybe(String xml) {
        return random.nextInt(3) == 0 ? xml : "";
    }

    private String entity() {
        return switch (random.nextInt(6)) {
            case 0, 1, 2 ->
                sized(
                        any("o"),
                        random.nextInt(5) / 4,
                        maybe(id("objectIdentifier", any("o"))),
                        random.nextBoolean() ? hasSource(any("o"), any("e")) : "",
                        maybe(relationship("derivation", "is source of", any("o"))),
                        maybe(id("linkingRightsStatementIdentifier", any("r"))));
            case 3 ->
                event(
                        any("e"),
                        "migration",
                        "202" + random.nextInt(2),
                        maybe(id("eventIdentifier", any("e"))),
                        maybe(by(any("a"))),
                        maybe(on(any("o"))));
            case 4 -> agent(any("a"), "Agent", maybe(id("agentIdentifier", any("a"))));
            default -> statement(any("r"), maybe(on(any("o"))));
        };
    }
}
