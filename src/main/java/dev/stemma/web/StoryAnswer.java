package dev.stemma.web;

import dev.stemma.api.Language;
import dev.stemma.api.Story;
import dev.stemma.provenance.Provenance;
import dev.stemma.render.story.StoryFormat;
import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Offer;
import dev.stemma.web.http.Refusal;
import dev.stemma.web.page.ResourcePages;
import java.io.IOException;
import java.util.List;
import org.apache.jena.graph.Node;

/** An entity's whole story, in the forms of the command {@code provenance}. */
record StoryAnswer(Site site) {
    static final String VIEW = "provenance";

    private static final int LIMIT_MIB = 256;
    private static final List<Offer<StoryFormat>> OFFERS = List.of(
            Offer.of(StoryFormat.TEXT, "text", "text/plain"),
            Offer.of(StoryFormat.JSON, "json", "application/json"),
            Offer.of(StoryFormat.TURTLE, "turtle ttl", "text/turtle"),
            Offer.of(StoryFormat.SVG, "svg", "image/svg+xml"),
            Offer.of(StoryFormat.DOT, "dot", "text/vnd.graphviz"));

    void send(Exchange exchange, Node entity) throws IOException {
        exchange.parameters().allowOnly("view", "format", "lang");
        var unused = exchange.parameters()
                .choice(
                        "format",
                        OFFERS.stream().flatMap(each -> each.names().stream()).toList());
        if (!ResourcePages.isEntity(exchange.path())) {
            throw new Refusal(404, "no-resource");
        }
        Offer<StoryFormat> offer = Offer.choose(exchange, OFFERS);
        Language language = exchange.language();
        site.capacity()
                .answer(exchange, offer.mediaType() + "; charset=utf-8", LIMIT_MIB, site.timeout(), (spool, stop) -> {
                    Story story = site.service(stop).read(graphs -> Provenance.of(graphs, entity));
                    offer.format().write(story, language, true, spool.writer());
                });
    }
}
