package dev.stemma.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Language;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.ResultSet;
import org.apache.jena.query.ResultSetFormatter;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.resultset.RDFInput;
import org.apache.jena.sparql.resultset.ResultsCompare;
import org.apache.jena.vocabulary.RDFS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ResultFormatTest {
    private static final String PREFIX = "PREFIX ex: <https://example.org/> ";
    private static final Model DATA = turtle(PREFIX + "ex:a ex:p '=1+1', '档案'@zh, -5, 'a\\tb\\n\\u001B', [] .");
    private static final String SELECT = "SELECT ?s ?o ?unbound { ?s ?p ?o }";

    @Test
    void aTableShortensIrisAndCountsRows() throws IOException {
        assertThat(run(ResultFormat.TABLE, DATA, "SELECT ?s ?o { ?s ?p ?o FILTER (lang(?o) = 'zh') }"))
                .isEqualTo("s     o\n----  ----\nex:a  档案\n(1 row)\n");
    }

    @Test
    void csvHasWholeIrisAndNoFormulas() throws IOException {
        assertThat(run(ResultFormat.CSV, DATA, SELECT))
                .startsWith("s,o,unbound\r\n")
                .contains("https://example.org/a,'=1+1,\r\n", "https://example.org/a,-5,\r\n");
    }

    @ParameterizedTest
    @EnumSource(names = {"TSV", "JSON", "TURTLE"})
    void exactFormatsReadBackAsTheSameTerms(ResultFormat format) throws IOException {
        String text = run(format, DATA, SELECT);
        ResultSet read = format == ResultFormat.TURTLE
                ? RDFInput.fromRDF(turtle(text))
                : ResultSetMgr.read(
                        new ByteArrayInputStream(text.getBytes(UTF_8)),
                        format == ResultFormat.TSV ? ResultSetLang.RS_TSV : ResultSetLang.RS_JSON);
        try (QueryExecution direct = QueryExecution.create(SELECT, DATA)) {
            assertThat(ResultsCompare.equalsByTerm(read, direct.execSelect())).isTrue();
        }
        assertThat(text).doesNotContain("\033", "\t\"=");
    }

    @ParameterizedTest
    @EnumSource
    void everyFormatTakesEveryKindOfQuery(ResultFormat format) throws IOException {
        assertThat(run(format, DATA, "ASK { ex:a ?p -5 }")).contains("true");
        assertThat(run(format, DATA, "ASK { ex:b ?p ?o }")).contains("false");
        assertThat(run(format, DATA, "DESCRIBE ex:a")).contains("档案");
        assertThat(run(format, DATA, "CONSTRUCT { ?s ex:q 'once' } { ?s ?p ?o }"))
                .containsOnlyOnce("once");
    }

    @Test
    void aGraphTooLargeToLayOutIsWrittenWhole() throws IOException {
        Model large = ModelFactory.createDefaultModel();
        for (int i = 0; i < 25_000; i++) {
            large.createResource("https://example.org/" + i).addProperty(RDFS.label, "n" + i);
        }
        assertThat(turtle(run(ResultFormat.TURTLE, large, "CONSTRUCT WHERE { ?s ?p ?o }"))
                        .isIsomorphicWith(large))
                .isTrue();
    }

    @Test
    void noRowsIsStillAResultSet() throws IOException {
        String json = run(ResultFormat.JSON, DATA, "SELECT ?o { ex:b ?p ?o }");
        ResultSet read = ResultSetMgr.read(new ByteArrayInputStream(json.getBytes(UTF_8)), ResultSetLang.RS_JSON);
        assertThat(read.getResultVars()).containsExactly("o");
        assertThat(ResultSetFormatter.consume(read)).isZero();
    }

    private static Model turtle(String text) {
        return RDFParser.fromString(text, Lang.TURTLE).toModel();
    }

    private static String run(ResultFormat format, Model data, String query) throws IOException {
        StringWriter out = new StringWriter();
        try (QueryExecution execution = QueryExecution.create(PREFIX + query, data)) {
            format.write(execution, Language.EN, out);
        }
        return out.toString();
    }
}
