package dev.stemma.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.sparql.Prefixes;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Map;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.util.IsoMatcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphStreamsTest {
    private static final Map<String, String> PREFIXES = Prefixes.all().getNsPrefixMap();
    private static final String TRIPLES = """
            <https://a.example/1?a=1&b=2> a pm:File, <https://w3id.org/stemma/core#>, "a text", _:b ;
                pm:name " a\\r\\nb\\t<&>\\"]]> 永𠮷 ", "", "地図"@ja, "007"^^xsd:integer, "<a/>"^^rdf:XMLLiteral ;
                <https://b.example/terms/名> [ pm:next _:b ] .
            _:b <urn:x:p> "x"^^<urn:x:type> .
            <hash:1> <act:p> <pm:name>, "x"^^<st:type> ; pm:name "beside" .
            """;

    private static DatasetGraph trig(String text) {
        StringBuilder head = new StringBuilder();
        PREFIXES.forEach((name, iri) -> head.append("PREFIX " + name + ": <" + iri + ">\n"));
        return RDFParser.fromString(head + text, Lang.TRIG).toDatasetGraph();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", TRIPLES})
    void rdfXmlIsReadBackAsItWasWritten(String triples) throws IOException {
        DatasetGraph data = trig(triples);
        StringWriter out = new StringWriter();
        RdfXmlStream.write(data.find(), PREFIXES, out);
        assertThat(IsoMatcher.isomorphic(
                        data, RDFParser.fromString(out.toString(), Lang.RDFXML).toDatasetGraph()))
                .as(out.toString())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", TRIPLES, TRIPLES + "<urn:x:g> {" + TRIPLES + "} <hash:g> {" + TRIPLES + "}"})
    void jsonLdIsReadBackAsItWasWritten(String quads) throws IOException {
        DatasetGraph data = trig(quads);
        StringWriter out = new StringWriter();
        JsonLdStream.write(data.find(), PREFIXES, out);
        assertThat(IsoMatcher.isomorphic(
                        data, RDFParser.fromString(out.toString(), Lang.JSONLD).toDatasetGraph()))
                .as(out.toString())
                .isTrue();
    }

    @Test
    void whatRdfXmlCannotSayIsRefused() {
        for (String rest : new String[] {"<https://a.example/1> 1 .", "rdf:li 1 .", "pm:name '\\u0001' ."}) {
            assertThatThrownBy(
                            () -> RdfXmlStream.write(trig("<urn:x:s> " + rest).find(), PREFIXES, new StringWriter()))
                    .hasMessageContaining("cannot be written as RDF/XML");
        }
    }
}
