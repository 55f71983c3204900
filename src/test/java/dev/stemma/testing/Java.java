package dev.stemma.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Command lines for a second JVM that has the tests' class path. */
public final class Java {
    private Java() {}

    /** For a short run, in which the optimising compiler would cost more than it saves. */
    public static List<String> quick(Object... arguments) {
        List<String> command = optimised(arguments);
        command.add(1, "-XX:TieredStopAtLevel=1");
        return command;
    }

    public static List<String> optimised(Object... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path")));
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        return command;
    }
}
