package dev.stemma.cli;

import dev.stemma.api.AuditException;
import dev.stemma.api.StemmaException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Says why a command could not finish, with a stack trace only under {@code --debug}. */
final class Failures {
    private Failures() {}

    static void report(Throwable failure, Console console) {
        console.say("stemma: " + explain(failure, console));
        if (console.debug()) {
            console.say(ExceptionUtils.getStackTrace(failure).stripTrailing());
        }
    }

    /** Java's own message for the commonest faults is only the file's name. */
    static String explain(IOException failure, Console console) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof NoSuchFileException) {
            return console.text("no-such-path", message);
        }
        return failure instanceof AccessDeniedException ? console.text("no-permission", message) : message;
    }

    private static String explain(Throwable failure, Console console) {
        List<Throwable> causes = ExceptionUtils.getThrowableList(failure);
        if (causes.stream().anyMatch(OutOfMemoryError.class::isInstance)) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return console.text("out-of-memory", megabytes, megabytes / 512 + 1);
        }
        if (failure instanceof AuditException && causes.size() > 1) {
            return explain(causes.get(1), console);
        }
        if (failure instanceof StemmaException known) {
            return known.message(console.language());
        }
        if (failure instanceof StackOverflowError) {
            return console.text("stack-overflow");
        }
        for (Throwable cause : causes) {
            if (cause instanceof IOException broken) {
                return explain(broken, console);
            }
        }
        return console.text("unexpected", failure);
    }
}
