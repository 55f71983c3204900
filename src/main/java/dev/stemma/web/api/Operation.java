package dev.stemma.web.api;

import java.io.IOException;
import java.util.List;

/**
 * One method on one path of the API.
 *
 * @param path below {@code /api/v1/}. A star stands for one name
 * @param parameters those that it takes besides {@code lang}, with spaces between them
 */
record Operation(String method, String path, Need need, String parameters, Handler handler) {
    /** For an operation that checks its parameters itself, and reads its own body. */
    static final String OWN = "*";

    /** What a client must show. */
    enum Need {
        /** As for {@code /sparql}. */
        GRAPH,
        /** The store's token, since it tells of paths or changes the store. */
        TOKEN,
        /** The key of this run, since it names folders of the server's machine. */
        OWNER
    }

    interface Handler {
        void answer(Call call) throws IOException;
    }

    boolean isAt(String asked) {
        return path.endsWith("*") ? asked.matches(path.replace("*", "[^/]+")) : path.equals(asked);
    }

    List<String> known() {
        return List.of((parameters + " lang").strip().split(" ", -1));
    }
}
