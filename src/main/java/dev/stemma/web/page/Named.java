package dev.stemma.web.page;

import dev.stemma.api.Phrase;
import dev.stemma.sparql.Prefixes;
import dev.stemma.text.Messages;
import dev.stemma.vocab.Facts;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.TurtleFile;
import dev.stemma.vocab.Vocabulary;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.SKOS;

/**
 * A term of a vocabulary, as the dictionary names it.
 *
 * @param page the route that defines it, or nothing for the term of another vocabulary
 */
public record Named(String iri, String name, Phrase label, String page, String anchor) {
    static final Messages MESSAGES = new Messages("dictionary");

    // PREMIS 3 RDF has these classes, and labels them only in English.
    private static final List<String> ENTITIES = List.of("premis:Object", "premis:Event", "premis:Agent");

    static Named of(Node term) {
        String iri = term.getURI();
        String name = Prefixes.all().shortForm(iri);
        String local = Terms.localName(term);
        boolean own = iri.startsWith(TurtleFile.NAMESPACE) && iri.contains("#");
        return new Named(
                iri,
                name,
                ENTITIES.contains(name) ? MESSAGES.phrase("class." + local) : label(term, local),
                own ? "ontology/" + iri.substring(TurtleFile.NAMESPACE.length(), iri.indexOf('#')) : "",
                local);
    }

    private static Phrase label(Node term, String otherwise) {
        Facts facts = Vocabulary.get().facts(term);
        Stream<Facts> categories = Facts.having(facts.graph(), St.term("class"), term).stream();
        return Stream.concat(Stream.of(facts), categories)
                .flatMap(each -> Stream.of(DCTerms.title.asNode(), Terms.LABEL, SKOS.prefLabel.asNode())
                        .map(each::phrase))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Phrase.of(language -> otherwise));
    }
}
