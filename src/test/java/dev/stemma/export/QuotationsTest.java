package dev.stemma.export;

import java.util.List;
import dev.stemma.api.Options;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.apache.jena.vocabulary.XSD;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.testing.Backing;
import dev.stemma.testing.Contract;

class QuotationsTest extends Contract {
    private static final String XSD = "http://www.w3.org/2001/XMLSchema#";

    private XmlResult quads(String statements) {
        archive.add(Options.defaults(), archive.write("a.ttl", """
            @prefix x: <https://example.org/> .
            @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
            x:a a <http://www.loc.gov/premis/rdf/v3/Representation> ; %s .
            """.formatted(statements)));
        return XmlResult.of(archive, "nquads");
    }

    @Test
    void typedValuesComeOutAsWritten() {
        List<String> values = Stream.of(
                        "P5Y duration", "P18M duration", "P60D duration", "PT1H30M5.5S duration", "PT90S duration",
                        "6100000000 integer", "7.0 decimal", "2022-08-29T00:00:00+00:00 dateTime",
                        "2022-08-29T10:00:00.25Z dateTime", "10:00:00.5 time", "2020-03 gYearMonth")
                .map(each -> '"' + each.replace(" ", "\"^^<" + XSD) + '>')
                .toList();
        XmlResult result = quads("x:has " + String.join(", ", values) + ", '𠮷\\r\\n'@ja, '" + "长".repeat(30_000) + "'");
        assertThat(result.xml()).contains(values).contains("\"𠮷\\r\\n\"@ja", "长".repeat(30_000));
        assertThat(result.told()).isEmpty();
    }

    @Test
    void aValueThatWasNotKeptIsListed() {
        XmlResult result = quads("x:padded 007 ; x:fine '1.2345678'^^xsd:float");
        assertThat(result.listed(Losses.Reason.LOST))
                .isEqualTo(backing == Backing.VIRTUOSO ? List.of("fine", "padded") : List.of("padded"));
    }
}
