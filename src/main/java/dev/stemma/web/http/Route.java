package dev.stemma.web.http;

import java.io.IOException;

/** Answers a request, or throws a {@link Refusal}. */
public interface Route {
    void answer(Exchange exchange) throws IOException;
}
