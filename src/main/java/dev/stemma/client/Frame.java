package dev.stemma.client;

import java.io.IOException;
import java.util.List;

/**
 * The pieces of a reply: a kind, a length, and that many bytes. They let progress travel beside the answer, and let an
 * error or a lost connection be told from the end.
 */
enum Frame {
    DATA,
    PROGRESS,
    /** Says nothing. Failing to send one is how the server learns that the client has gone. */
    PULSE,
    ERROR,
    END;

    private static final List<Frame> KINDS = List.of(values());

    int code() {
        return KINDS.indexOf(this);
    }

    static Frame of(int code) throws IOException {
        if (code >= KINDS.size()) {
            throw new IOException("No frame is of kind " + code);
        }
        return KINDS.get(code);
    }
}
