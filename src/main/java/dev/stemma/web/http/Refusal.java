package dev.stemma.web.http;

import dev.stemma.api.Language;
import dev.stemma.api.Phrase;
import dev.stemma.api.StemmaException;
import dev.stemma.service.FailureKind;
import dev.stemma.sparql.OutOfHeap;
import dev.stemma.text.Messages;
import dev.stemma.web.Server;
import java.util.Locale;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.jena.query.QueryCancelledException;
import org.slf4j.LoggerFactory;

/** Why a request gets no answer: a status, and a sentence for the client. */
public final class Refusal extends RuntimeException {
    public static final Messages MESSAGES = new Messages("web");

    private final int status;
    private final Phrase reason;

    public Refusal(int status, String key, Object... arguments) {
        this(status, MESSAGES.phrase(key, arguments));
    }

    private Refusal(int status, Phrase reason) {
        super(reason.en(), null, false, false);
        this.status = status;
        this.reason = reason;
    }

    /** Details that could name the server's files are logged, and told only to a client that has shown a key. */
    public static Refusal of(Throwable failure, boolean trusted) {
        Refusal refusal = explain(failure, trusted);
        boolean expected = failure instanceof Refusal
                || failure instanceof QueryCancelledException
                || (refusal.status < 500 && !(failure instanceof Error));
        if (!expected) {
            log("A request failed", failure);
        }
        return refusal;
    }

    /** The same, and logs nothing. */
    public static Refusal explain(Throwable failure, boolean trusted) {
        // A library's writer may have wrapped it.
        Refusal refusal = ExceptionUtils.throwableOfType(failure, Refusal.class);
        if (refusal != null) {
            return refusal;
        }
        FailureKind kind = FailureKind.of(failure);
        if (!kind.isPrivate()) {
            return new Refusal(kind.status(), Phrase.of(((StemmaException) failure)::message));
        }
        if (failure instanceof QueryCancelledException) {
            return new Refusal(503, "stopping");
        }
        if (failure instanceof OutOfHeap heap) {
            return new Refusal(503, Phrase.of(heap::message));
        }
        if (ExceptionUtils.indexOfType(failure, OutOfMemoryError.class) >= 0) {
            return new Refusal(503, "memory");
        }
        if (failure instanceof StackOverflowError) {
            return new Refusal(422, "too-deep");
        }
        if (trusted && failure instanceof StemmaException known) {
            return new Refusal(kind.status(), Phrase.of(known::message));
        }
        boolean full = String.valueOf(ExceptionUtils.getRootCause(failure).getMessage())
                .contains("No space left");
        return new Refusal(kind.status(), full ? "disk-full" : "failed");
    }

    public static void log(String what, Throwable failure) {
        LoggerFactory.getLogger(Server.class).warn("{}: {}", what, failure.toString());
        LoggerFactory.getLogger(Server.class).debug("It failed here", failure);
    }

    /** A message for whoever starts the server. */
    public static String local(String key, Object... arguments) {
        return MESSAGES.text(Language.of(Locale.getDefault()), key, arguments);
    }

    int status() {
        return status;
    }

    public Phrase reason() {
        return reason;
    }
}
