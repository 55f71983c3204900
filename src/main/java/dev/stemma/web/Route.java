package dev.stemma.web;

import java.io.IOException;

/** Answers a request, or throws a {@link Refusal}. */
interface Route {
    void answer(Exchange exchange) throws IOException;
}
