package dev.stemma.web;

import dev.stemma.export.rdf.PremisRdfExport;
import dev.stemma.vocab.Terms;
import dev.stemma.web.http.BasePath;
import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Refusal;
import dev.stemma.web.http.Route;
import dev.stemma.web.page.Addresses;
import dev.stemma.web.page.ResourcePages;
import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** Dereferences the IRIs that the store has made, and describes those that documents brought. */
record ResourceRoute(Site site) implements Route {
    private static final String OFFICIAL = "premis3-rdf";
    private static final int OFFICIAL_MIB = 256;

    /** Whether an IRI of the store could have this path. */
    static boolean takes(String path) {
        return Addresses.isPath(path.substring(1));
    }

    @Override
    public void answer(Exchange exchange) throws IOException {
        exchange.allowMethods("GET", "HEAD");
        exchange.response().setHeader("Vary", "Accept, Accept-Language");
        String iri = Addresses.iri(site.host().base(), exchange.path().substring(1))
                .orElseThrow(() -> new Refusal(404, "no-resource"));
        if (site.host().isWithdrawn(iri)) {
            throw new Refusal(410, "withdrawn");
        }
        if (exchange.parameters().all("view").contains(StoryAnswer.VIEW)) {
            new StoryAnswer(site).send(exchange, entity(iri));
        } else if (exchange.parameters().all("format").contains(OFFICIAL)) {
            sendOfficial(exchange, entity(iri));
        } else if (Site.isBrowser(exchange) && ResourcePages.has(exchange.path())) {
            sendPage(exchange, iri);
        } else {
            sendTriples(exchange, iri);
        }
    }

    private void sendPage(Exchange exchange, String iri) throws IOException {
        exchange.parameters().allowOnly("format", "page", "lang", "view");
        var unused = exchange.parameters().one("format");
        int page = exchange.parameters().page("page");
        Optional<String> view = exchange.parameters().choice("view", ResourcePages.VIEWS);
        Node entity = entity(iri);
        if (!entity.getURI().equals(iri)) {
            String[] query = exchange.parameters().firsts().entrySet().stream()
                    .flatMap(each -> Stream.of(each.getKey(), each.getValue()))
                    .toArray(String[]::new);
            exchange.response().setHeader("Location", site.visit(exchange).pageOf(entity.getURI(), query));
            exchange.sendText(303, entity.getURI());
            return;
        }
        site.answer(
                exchange,
                (visit, graphs) -> ResourcePages.of(visit, graphs, entity, view.orElse(""), page)
                        .orElseThrow(() -> new Refusal(404, "no-resource")));
    }

    private void sendOfficial(Exchange exchange, Node entity) throws IOException {
        exchange.parameters().allowOnly("format", "lang");
        if (!ResourcePages.isEntity(exchange.path())) {
            throw new Refusal(404, "no-resource");
        }
        site.capacity().answer(exchange, "text/turtle", OFFICIAL_MIB, site.timeout(), (spool, stop) -> {
            try (Writer out = spool.writer()) {
                String turtle = site.service(stop).read(graphs -> PremisRdfExport.turtle(graphs, entity));
                out.write(turtle);
            }
        });
    }

    /** The IRI itself, unless it is an alias. */
    private Node entity(String iri) {
        return site.compute(graphs -> ResourcePages.entity(graphs, Terms.iri(iri)))
                .orElseThrow(() -> new Refusal(404, "no-resource"));
    }

    private void sendTriples(Exchange exchange, String iri) throws IOException {
        String base = site.host().base();
        exchange.parameters().allowOnly("format", "page", "lang");
        int page = exchange.parameters().page("page");
        Optional<String> format = RdfPage.format(exchange).map(name -> "format=" + name);
        Description description = site.compute(graphs -> Description.of(graphs, Terms.iri(iri), page));
        if (description.standsFor().isPresent()) {
            String entity = description.standsFor().get().getURI();
            String location = BasePath.of(base) + Addresses.of(base, entity);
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
                            "Link", "<" + BasePath.of(base) + exchange.path().substring(1) + next + ">; rel=\"next\"");
        }
        RdfPage.of(description.triples(), description.hasNext()).send(exchange);
    }
}
