package dev.stemma.service;

import dev.stemma.api.AmbiguousException;
import dev.stemma.api.BusyException;
import dev.stemma.api.DamagedException;
import dev.stemma.api.NotFoundException;
import dev.stemma.api.RefusedException;
import dev.stemma.query.engine.EndpointFailure;
import java.util.Locale;

/** What each kind of failure is on the command line and over HTTP. Exit code 1 is for answers, never for failures. */
public enum FailureKind {
    NOT_FOUND(2, 404),
    AMBIGUOUS(2, 409),
    REFUSED(2, 400),
    BUSY(2, 503),
    DAMAGED(2, 500),
    ENGINE_FAILED(2, 502),
    ENGINE_SLOW(2, 504),
    FAILED(2, 500);

    private final int exitCode;
    private final int status;

    FailureKind(int exitCode, int status) {
        this.exitCode = exitCode;
        this.status = status;
    }

    public static FailureKind of(Throwable failure) {
        if (failure instanceof NotFoundException) {
            return NOT_FOUND;
        } else if (failure instanceof AmbiguousException) {
            return AMBIGUOUS;
        } else if (failure instanceof RefusedException) {
            return REFUSED;
        } else if (failure instanceof BusyException) {
            return BUSY;
        } else if (failure instanceof DamagedException) {
            return DAMAGED;
        } else if (failure instanceof EndpointFailure engine) {
            return engine.isTimeout() ? ENGINE_SLOW : ENGINE_FAILED;
        }
        return FAILED;
    }

    public int exitCode() {
        return exitCode;
    }

    public int status() {
        return status;
    }

    /** Whether its message may name the server's own files. */
    public boolean isPrivate() {
        return this == BUSY || this == DAMAGED || this == FAILED;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
