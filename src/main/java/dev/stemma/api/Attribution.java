package dev.stemma.api;

import org.jspecify.annotations.Nullable;

/**
 * Who makes a change, and why. The catalogue keeps both with each of its lines.
 *
 * @param actor a person's or a system's name, which Stemma takes on trust
 */
public record Attribution(String actor, @Nullable String reason) {
    private static final int LONGEST = 4096;

    /** @throws RefusedException if either is blank, or longer than 4,096 characters */
    public Attribution {
        check("actor", actor);
        if (reason != null) {
            check("reason", reason);
        }
    }

    /** The user that this process runs as, with no reason. */
    public static Attribution currentUser() {
        String user = System.getProperty("user.name", "");
        return new Attribution(user.isBlank() ? "?" : user, null);
    }

    public Attribution because(@Nullable String why) {
        return new Attribution(actor, why);
    }

    private static void check(String name, String text) {
        if (text.isBlank() || text.length() > LONGEST) {
            throw new RefusedException("The " + name + " must be a text of 1 to " + LONGEST + " characters");
        }
    }
}
