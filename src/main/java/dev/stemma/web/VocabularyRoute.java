package dev.stemma.web;

import dev.stemma.vocab.DataFiles;
import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Refusal;
import dev.stemma.web.http.Route;
import dev.stemma.web.page.VocabularyPages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.OWL;

/** {@code /ontology} and {@code /shapes}: the shipped Turtle files, merged or by name. */
final class VocabularyRoute implements Route {
    private static final String NAMESPACE = "https://w3id.org/stemma/";

    private final List<String> files = Stream.of("ontology", "shapes", "shapes/common")
            .flatMap(folder -> DataFiles.list(folder, ".ttl").stream())
            .toList();
    private final Map<String, RdfPage> pages = new ConcurrentHashMap<>();

    private final Site site;

    VocabularyRoute(Site site) {
        this.site = site;
    }

    static boolean takes(String path) {
        return (path + "/").startsWith("/ontology/") || (path + "/").startsWith("/shapes/");
    }

    @Override
    public void answer(Exchange exchange) throws IOException {
        exchange.allowMethods("GET", "HEAD");
        exchange.parameters().allowOnly("format", "lang");
        String name = exchange.path().substring(1);
        if (Site.isBrowser(exchange)) {
            site.send(exchange, 200, VocabularyPages.of(site.visit(exchange), name, named(name)));
        } else {
            pages.computeIfAbsent(name, this::read).send(exchange);
        }
    }

    private List<String> named(String name) {
        List<String> chosen = new ArrayList<>(files);
        chosen.removeIf(file -> !file.equals(name + ".ttl") && !file.startsWith(name + "/"));
        if (chosen.isEmpty()) {
            throw new Refusal(404, "no-resource");
        }
        return chosen;
    }

    private RdfPage read(String name) {
        List<String> chosen = named(name);
        // A profile is of use to a validator only with the shapes that it imports.
        for (int i = 0; i < chosen.size(); i++) {
            imports(chosen.get(i)).stream()
                    .filter(file -> !chosen.contains(file))
                    .forEach(chosen::add);
        }
        Graph graph = DataFiles.turtle(chosen);
        return new RdfPage(
                graph.find().toList(), chosen.stream().map(DataFiles::text).collect(Collectors.joining()));
    }

    private List<String> imports(String file) {
        return DataFiles.turtle(List.of(file)).stream(Node.ANY, OWL.imports.asNode(), Node.ANY)
                .map(triple -> triple.getObject().toString().replace(NAMESPACE, "") + ".ttl")
                .filter(files::contains)
                .sorted()
                .toList();
    }
}
