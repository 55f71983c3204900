package dev.stemma.web;

import dev.stemma.answer.Graphs;
import dev.stemma.store.LocalStore;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;

/** Dereferences the IRIs that the store has made. */
record ResourceRoute(LocalStore store, Capacity capacity, Duration timeout) implements Route {
    private static final Pattern PATH = Pattern.compile("/[a-z]+/[\\w.:@~,/-]+");

    /** Whether an IRI of the store could have this path. */
    static boolean takes(String path) {
        return PATH.matcher(path).matches();
    }

    @Override
    public void answer(Exchange exchange) throws IOException {
        exchange.allowMethods("GET", "HEAD");
        exchange.parameters().allowOnly("format", "page", "lang");
        int page = page(exchange.parameters());
        Optional<String> format = RdfPage.format(exchange).map(name -> "format=" + name);
        String iri = store.base() + exchange.path().substring(1);
        if (store.isWithdrawn(iri)) {
            throw new Refusal(410, "withdrawn");
        }
        Description description =
                capacity.compute(timeout, () -> Description.of(Graphs.of(store), Terms.iri(iri), page));
        if (description.standsFor().isPresent()) {
            String entity = description.standsFor().get().getURI();
            String location =
                    BasePath.of(store.base()) + entity.substring(store.base().length());
            exchange.response()
                    .setHeader("Location", location + format.map("?"::concat).orElse(""));
            exchange.sendText(303, entity);
            return;
        }
        if (description.triples().isEmpty()) {
            throw new Refusal(404, "no-resource");
        }
        if (description.hasNext()) {
            String next = "?page=" + (page + 1) + format.map("&"::concat).orElse("");
            exchange.response()
                    .setHeader(
                            "Link",
                            "<" + BasePath.of(store.base()) + exchange.path().substring(1) + next + ">; rel=\"next\"");
        }
        RdfPage.of(description.triples(), description.hasNext()).send(exchange);
    }

    private static int page(Parameters parameters) {
        String page = parameters.one("page").orElse("1");
        if (!page.matches("[1-9][0-9]{0,8}")) {
            throw new Refusal(400, "bad-parameter", "page", Parameters.shown(page), "1, 2, 3 …");
        }
        return Integer.parseInt(page);
    }
}
