package dev.stemma.export;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.ExportLoss;
import dev.stemma.api.Options;
import dev.stemma.export.xml.XmlResult;
import dev.stemma.query.Graphs;
import dev.stemma.query.Ids;
import dev.stemma.testing.Backing;
import dev.stemma.testing.Contract;
import dev.stemma.testing.Virtuoso;
import dev.stemma.vocab.Terms;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.junit.jupiter.api.Test;

/** What an engine may rewrite or cut comes out as it went in, or is listed. */
class OddValuesTest extends Contract {
    private static final String LONG = "长".repeat(30_000);

    private void addTurtle(String statements) {
        archive.add(Options.defaults(), archive.write("a.ttl", """
            @prefix premis: <http://www.loc.gov/premis/rdf/v3/> .
            @prefix x: <https://example.org/> .
            @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
            x:a a premis:Representation ; %s .
            """.formatted(statements)));
    }

    private XmlResult asFromTheStore(String form, Node... chosen) {
        XmlResult result = XmlResult.of(archive, form, chosen);
        result.assertSameAs(XmlResult.of(Graphs.of(archive.store()), form, chosen));
        return result;
    }

    @Test
    void textsAndTimesOfRecords() {
        List<String> texts = List.of(
                LONG + "1",
                LONG + "2",
                "𠮷 e\u0301 é",
                "a\tb\nc&#13;d",
                "a\u007f\u0085\u2028\ufffd\ufeffb",
                "\\u0041\\n \"'",
                "007",
                "true");
        List<String> times = List.of(
                "0001",
                "1582-10-10",
                "1066-10-14T09:00:00+01:00",
                "1500-02-28/1500-03-01",
                "2020/9999",
                "1969-12-31T23:59:59.05Z",
                "2020-01-01T10:00:00.123456789Z",
                "2020-01-01T10:00:00.0000004Z/2020-12-31T23:59:59.9999999Z");
        archive.add(document(
                file(
                        "甲 a",
                        texts.stream()
                                .map(text -> tag("significantProperties", tag("significantPropertiesValue", text)))
                                .toArray(String[]::new)),
                times.stream()
                        .map(time -> event(time, "ingestion", time, on("甲 a")))
                        .collect(Collectors.joining())));
        addTurtle(
                "premis:originalName 'a\\u0000\\u0001\\u0008\\u000C\\u001F\\uFFFEb' . <https://example.org/乙%20é> a premis:Representation ; premis:relationship x:a");

        for (String form : List.of("premis-3.0", "premis3-rdf", "nquads")) {
            assertThat(asFromTheStore(form).xml())
                    .contains(LONG + "1", LONG + "2")
                    .contains(times.get(6));
            assertThat(asFromTheStore(
                                    form, Ids.resolve(archive.graphs(), "甲 a"), Terms.iri("https://example.org/乙%20é"))
                            .xml())
                    .contains(LONG + "1", "乙%20é");
        }
    }

    @Test
    void aDocumentPastTheCapOnRows() {
        String notes = IntStream.rangeClosed(0, Virtuoso.STOCK_ROWS)
                .mapToObj(i -> tag("agentNote", i % 5000 < 2 ? LONG + i : "值" + i))
                .collect(Collectors.joining());
        archive.add(document(file("a"), agent("b", "B", notes)));

        assertThat(asFromTheStore("premis-3.0").values()).hasSizeGreaterThan(Virtuoso.STOCK_ROWS);
        asFromTheStore("nquads");
    }

    @Test
    void typedValuesComeOutAsWritten() {
        List<String> values = Stream.of(
                        "P5Y duration",
                        "P18M duration",
                        "P60D duration",
                        "PT1H30M5.5S duration",
                        "PT90S duration",
                        "6100000000 integer",
                        "7.0 decimal",
                        "2022-08-29T00:00:00+00:00 dateTime",
                        "true boolean",
                        "2022-08-29T10:00:00.25Z dateTime",
                        "10:00:00.5 time",
                        "2020-03 gYearMonth",
                        "2020-03-04 date",
                        "1999 gYear")
                .map(each -> '"' + each.replace(" ", "\"^^<http://www.w3.org/2001/XMLSchema#") + '>')
                .toList();
        addTurtle("x:has " + String.join(", ", values) + ", '𠮷\\r\\n'@ja, 'a'@zh-Hans, '', '" + LONG + "'");

        XmlResult result = asFromTheStore("nquads");
        assertThat(result.xml()).contains(values).contains("\"𠮷\\r\\n\"@ja", "@zh-Hans", LONG);
        assertThat(result.told()).isEmpty();
    }

    @Test
    void aValueThatWasNotKeptIsListed() {
        addTurtle("x:padded 007 ; x:fine '1.2345678'^^xsd:float");

        assertThat(XmlResult.of(archive, "nquads").listed(ExportLoss.Reason.LOST))
                .isEqualTo(backing == Backing.VIRTUOSO ? List.of("fine", "padded") : List.of("padded"));
    }
}
