package dev.stemma.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.vocabulary.XSD;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each shipped query runs as it stands in any SPARQL 1.1 client. */
class QueryFilesTest {
    private static final String BASE = "http://base.invalid/";

    /** The casts of SPARQL 1.1, section 17.5, and xsd:date, for which the queries have a fallback. */
    private static final Set<String> CASTS = Stream.of(
                    "boolean", "double", "float", "decimal", "integer", "dateTime", "string", "date")
            .map(name -> XSD.NS + name)
            .collect(Collectors.toSet());

    static List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(Path.of("queries"))) {
            return all.filter(file -> file.toString().endsWith(".rq")).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void isStandardSparqlWithItsOwnPrefixes(Path file) throws IOException {
        String text = Files.readString(file);
        assertThatCode(() -> parse(text)).as(file.toString()).doesNotThrowAnyException();
        Query query = parse(text);

        assertThat(functions(query)).as(file.toString()).isSubsetOf(CASTS);
        // Property functions and special graphs look like any other IRI. A relative IRI depends on the client.
        assertThat(query.toString() + Algebra.compile(query))
                .as(file.toString())
                .doesNotContain("jena.apache.org", "jena.hpl.hp.com", "urn:x-arq:", "<java:", "<" + BASE);
    }

    @Test
    void aFunctionIsFoundWhereverItStands() {
        Query query = parse("""
                SELECT (SUM(<x:sum>(?o)) AS ?n) { ?s ?p ?o FILTER NOT EXISTS { BIND (<x:bind>(?o) AS ?b) } }
                GROUP BY ?s ORDER BY <x:order>(?s)
                """);
        assertThat(functions(query)).contains("x:sum", "x:bind", "x:order");
    }

    private static Query parse(String text) {
        return QueryFactory.create(text, BASE, Syntax.syntaxSPARQL_11);
    }

    private static List<String> functions(Query query) {
        List<String> iris = new ArrayList<>();
        ExprTransformCopy collector = new ExprTransformCopy() {
            @Override
            public Expr transform(ExprFunctionN call, ExprList arguments) {
                if (call instanceof E_Function function) {
                    iris.add(function.getFunctionIRI());
                }
                return call;
            }
        };
        Transformer.transform(new TransformCopy(), collector, Algebra.compile(query));
        return iris;
    }
}
