package dev.stemma.read.rdf;

import static dev.stemma.testing.Archive.brief;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.Stemma;
import dev.stemma.api.Finding;
import dev.stemma.api.ImportResult;
import dev.stemma.api.ImportResult.Status;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.read.Excerpts;
import dev.stemma.read.Limits;
import dev.stemma.testing.Gzip;
import dev.stemma.testing.WithArchive;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFWriter;
import org.junit.jupiter.api.Test;

class RdfTest extends WithArchive {
    /** On one line, so that a test's own text starts on line 2. */
    static final String PREFIXES =
            "@prefix premis: <http://www.loc.gov/premis/rdf/v3/> . @prefix : <https://data.example/> ."
                    + " @prefix prov: <http://www.w3.org/ns/prov#> . @prefix pm: <https://w3id.org/stemma/premis#> ."
                    + " @prefix st: <https://w3id.org/stemma/core#> . @prefix wa: <https://w3id.org/stemma/web-archive#> ."
                    + " @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . @prefix dct: <http://purl.org/dc/terms/> .\n";

    private static final String CHAIN = """
            :book a premis:IntellectualEntity ; premis:relationship :scan .
            :scan a premis:Representation ; dct:abstract "Écrit 中文" .
            :copy a premis:Representation ; prov:wasDerivedFrom :scan .
            :made a <http://id.loc.gov/vocabulary/preservation/eventType/mig> ;
              prov:startedAtTime "2024-03-01T10:00:00Z" ; prov:used :scan .
            """;

    private ImportResult add(String text) {
        return archive.add(PREFIXES + text);
    }

    private List<Finding> check(String text) {
        return archive.validate(text).findings();
    }

    @Test
    void everySyntaxIsToldFromItsBytesPackedOrNot() throws IOException {
        var graph = RDFParser.fromString(PREFIXES + CHAIN, Lang.TURTLE).toGraph();
        var named =
                RDFParser.fromString(PREFIXES + ":g {" + CHAIN + "}", Lang.TRIG).toDatasetGraph();
        for (Lang syntax : List.of(Lang.TURTLE, Lang.NTRIPLES, Lang.RDFXML, Lang.TRIG, Lang.NQUADS, Lang.JSONLD)) {
            boolean quads = Set.of(Lang.TRIG, Lang.NQUADS, Lang.JSONLD).contains(syntax);
            byte[] plain = (quads ? RDFWriter.source(named) : RDFWriter.source(graph))
                    .lang(syntax)
                    .asString()
                    .getBytes(UTF_8);
            archive.write("plain.csv", plain);
            archive.write("packed.tif", Gzip.of(plain));
            ImportResult result = archive.add(Options.defaults(), archive.in);
            assertThat(result.findings()).as(syntax.getName()).isEmpty();
            assertThat(archive.rows(
                            "SELECT ?s ?o { GRAPH ?g { ?s prov:wasDerivedFrom ?o . :made st:eventType evType:mig ; st:time [] } }"
                                    .replace(":made", "<https://data.example/made>")))
                    .as(syntax.getName())
                    .containsExactly("copy scan", "copy scan");
            assertThat(archive.rows("SELECT DISTINCT ?o { [] rdf:predicate dcterms:abstract ; rdf:object ?o }"))
                    .containsExactly("Écrit 中文");
            assertThat(archive.rows("SELECT ?g { GRAPH ?g {} FILTER CONTAINS(STR(?g), 'data.example') }"))
                    .isEmpty();
            result.files().forEach(file -> archive.store().withdraw(file.sha256()));
        }
    }

    @Test
    void blankNodesAndRelativeIrisAreNamedAfterTheDocument() {
        ImportResult result =
                add("[] a premis:Representation ; prov:wasDerivedFrom <scan> . <scan> a premis:Representation .");
        String document =
                "http://localhost:3030/document/" + result.files().get(0).sha256();
        assertThat(archive.rows("SELECT (STR(?s) AS ?a) (STR(?o) AS ?b) { ?s prov:wasDerivedFrom ?o }"))
                .containsExactly(document + "/blank/1 " + document + "/id/scan");
        Set<String> before = archive.quads();
        archive.store().rebuild(Progress.NONE);
        assertThat(archive.quads()).isEqualTo(before);
    }

    @Test
    void bookkeepingAndReadingsAreNotBelieved() {
        ImportResult result = add("""
                :e a premis:Event ; st:line "x" ; pm:eventType "ingestion" ; st:eventType :forged ; st:time "1999" ;
                  pm:eventDateTime "2020" ; pm:eventIdentifier [ pm:eventIdentifierType "local" ; pm:eventIdentifierValue "e" ] ;
                  pm:linkingObjectIdentifier [ pm:linkingObjectIdentifierType "local" ; pm:linkingObjectIdentifierValue "o" ; st:target :o ] ;
                  st:alias <http://localhost:3030/event/local/other> ; st:missing true ;
                  prov:used :forged .
                :f st:problem [ st:rule "forged" ] ; st:entity :e .
                """);
        assertThat(brief(result.findings()))
                .containsExactlyInAnyOrder("dangling-link 1.xml:4", "unfounded-link 1.xml:6");
        assertThat(archive.pairs("st:eventType|st:object|prov:used|st:alias|st:missing"))
                .containsExactly("e ing", "e o", "o true");
        assertThat(archive.rows("SELECT ?line { ?e a premis:Event ; st:line ?line }"))
                .containsExactly("2");
        assertThat(archive.rows("SELECT ?p { ?s ?p ?o FILTER CONTAINS(STR(?o), 'forged') }"))
                .containsOnly("object", "value");
    }

    @Test
    void anEntityCannotTakeTheNameOfAContainer() {
        assertThat(add("<http://localhost:3030/node/0123456789abcdef0123456789abcdef> a premis:File .")
                        .count(Status.REFUSED))
                .isOne();
    }

    @Test
    void wrongTermsAndNamespacesGetTheLikelyOne() {
        List<Finding> findings = check(PREFIXES + """
                :a a premis:Representation ;
                  premis:hasFixity [] ;
                  <http://w3.org/ns/prov#wasDerivedFrom> :a ;
                  <https://w3id.org/stemma/premis#orignalName> "x" .
                """);
        assertThat(brief(findings))
                .containsExactlyInAnyOrder(
                        "derivation-cycle 1.xml:2",
                        "unknown-term 1.xml:3",
                        "namespace 1.xml:4",
                        "unknown-term 1.xml:5");
        assertThat(findings.stream().map(Finding::message).toList().toString())
                .contains("v3/fixity>", "<http://www.w3.org/ns/prov#>", "premis#originalName>");
    }

    @Test
    void syntaxErrorsHaveTheirLine() {
        assertThat(check("\n\n" + PREFIXES + ":a a premis:File ;\n x:size 1 ."))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.line()).isEqualTo(5);
                    assertThat(finding.message()).contains("Undefined prefix: x");
                });
        assertThat(brief(check("{ \"@id\": \"urn:a\",\n \"@type\": }"))).containsExactly("unreadable 2.xml:2");
        assertThat(brief(check("<urn:a> <http://a.example/p> <urn:b> <urn:g> .\n<urn:a> <urn:p> .")))
                .containsExactly("unreadable 3.xml:2");
    }

    @Test
    void deepNestingAndEndlessContainersAreRefused() {
        for (String deep : List.of(
                PREFIXES + ":a :p " + "[ :p ".repeat(100_000),
                PREFIXES + ":a :p " + "( ".repeat(100_000),
                "{\"@id\":\"urn:a\",\"urn:p\":" + "[".repeat(100_000))) {
            assertThat(check(deep))
                    .singleElement()
                    .extracting(Finding::message)
                    .asString()
                    .contains("256");
        }
        assertThat(check("{\"@id\":\"urn:a\"" + " ".repeat(Limits.JSON_BYTES) + "}")
                        .get(0)
                        .message())
                .contains("32 MiB");
        assertThat(check(PREFIXES + ":a a premis:File ; pm:objectCharacteristics :a ; pm:fixity :a ."))
                .isNotEmpty();
    }

    @Test
    void aJsonKeyIsNeverDroppedInSilence() {
        String node =
                "{\"@context\": {\"p\": \"http://www.loc.gov/premis/rdf/v3/\"},\n\"@id\": \"urn:a\", \"@type\": \"p:Representation\",\n";
        assertThat(check(node + "\"size\": 1}")).singleElement().satisfies(finding -> {
            assertThat(finding.line()).isEqualTo(3);
            assertThat(finding.value()).isEqualTo("size");
        });
        assertThat(brief(check(node + "\"p:note\": 1, \"p:note\": 2}"))).containsExactly("unreadable 2.xml:3");
    }

    @Test
    void otherRdfIsSkippedInAFolderAndRefusedWhenNamed() {
        Path other = archive.write("other.ttl", "@prefix prov: <http://www.w3.org/ns/prov#> . <a> a prov:Person .");
        archive.write("broken.ttl", "@prefix : <urn:x> . :a :b");
        archive.write("site.json", "{\"@context\": \"https://context.invalid/\"}");
        archive.write("broken.xml", "<rdf:RDF xmlns:rdf='" + RdfSyntax.RDF + "'>text</rdf:RDF>");
        assertThat(archive.add(Options.defaults(), archive.in).count(Status.SKIPPED))
                .isEqualTo(4);
        assertThat(archive.add(Options.defaults(), other).findings().get(0).message())
                .contains("This RDF describes no");
    }

    @Test
    void xmlEntitiesInsideRdfXmlAreStillReadAsXml() {
        archive.add(
                "<rdf:RDF xmlns:rdf='" + RdfSyntax.RDF
                        + "'><agent xmlns='http://www.loc.gov/premis/v3'><agentIdentifier>"
                        + "<agentIdentifierType>local</agentIdentifierType><agentIdentifierValue>a</agentIdentifierValue></agentIdentifier></agent></rdf:RDF>");
        assertThat(archive.pairs("st:profile")).containsExactly("a premis-3.0");
    }

    @Test
    void nothingIsFetched() throws IOException {
        try (ServerSocket mock = new ServerSocket(0, 10, InetAddress.getLoopbackAddress())) {
            Path context =
                    archive.write("context", "{\"@context\": {\"@vocab\": \"http://www.loc.gov/premis/rdf/v3/\"}}");
            String file = "<rdf:RDF xmlns:rdf='" + RdfSyntax.RDF + "' xmlns:p='http://www.loc.gov/premis/rdf/v3/'>"
                    + "<p:Representation rdf:about='urn:a'><p:note>%s</p:note></p:Representation></rdf:RDF>";
            for (String url : List.of(
                    "http://127.0.0.1:" + mock.getLocalPort() + "/c",
                    context.toUri().toString())) {
                for (String form : List.of(
                        "\"%s\"",
                        "{\"@version\": 1.1, \"@import\": \"%s\"}",
                        "{\"t\": {\"@id\": \"urn:t\", \"@context\": \"%s\"}}")) {
                    assertThat(check("{\"@context\": " + form.replace("%s", url) + ", \"@type\": \"File\"}")
                                    .get(0)
                                    .message())
                            .contains("none is ever fetched");
                }
                assertThat(check("<!DOCTYPE r [<!ENTITY e SYSTEM '" + url + "'>]>" + file.replace("%s", "&e;"))
                                .get(0)
                                .message())
                        .contains("none is ever fetched");
                assertThat(check("<!DOCTYPE r SYSTEM '" + url + "'>" + file)).isEmpty();
                check("<!DOCTYPE r [<!ENTITY % e SYSTEM '" + url + "'> %e;]>" + file);
            }
            mock.setSoTimeout(1);
            assertThatThrownBy(mock::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    @Test
    void aSecretIsInNoGraphFindingOrExcerpt() throws IOException {
        List<String> forms = List.of(
                "premis:inhibitedBy [ premis:key \"hunter2\" ]",
                "premis:inhibitedBy [ premis:kye \"hunter2\" ]",
                "premis:inhibitedBy [ <http://www.loc.gov/premis/v3#hasKey> [ rdf:value ( \"hunter2\" ) ] ]",
                "premis:key <urn:hunter2>",
                "pm:objectCharacteristics [ pm:inhibitors [ pm:inhibitorKey \"hunter2\" ] ]",
                "pm:inhibitorKy \"hunter2\"",
                "<https://w3id.org/stemma/webarchive/loginInfo> \"hunter2\"",
                "pm:originalName \"a\" ; st:annotation [ st:unit wa:loginInfo ; rdf:value \"hunter2\" ]",
                "dct:source <<( :a premis:key \"hunter2\" )>>",
                "dct:source \"<inhibitorKey>hunter2</inhibitorKey>\"",
                "premis:key \"hunter2",
                "premis:key hunter2",
                "premis:key hunter2:x",
                "premis:key \"a\" \"hunter2\"");
        for (int i = 0; i < forms.size(); i++) {
            Path file = archive.write(i + ".ttl", PREFIXES + ":a a premis:File ; " + forms.get(i) + " .\n");
            List<Finding> findings =
                    Stemma.validate(List.of(file), Options.defaults()).findings();
            assertThat(findings).as(forms.get(i)).isNotEmpty();
            assertThat(findings + " " + Excerpts.of(file, null, findings).values())
                    .doesNotContain("hunter2");
        }
        archive.write("public.ttl", PREFIXES + ":b a premis:File ; premis:signature [ premis:key \"public\" ] .");
        archive.add(Options.defaults(), archive.in);
        assertThat(archive.quads().toString()).doesNotContain("hunter2").contains("Withheld", "\"public\"");
    }

    @Test
    void aDocumentWithNoSecretHasExcerpts() throws IOException {
        Path file = archive.write("a.ttl", PREFIXES + ":a a premis:File .");
        List<Finding> findings =
                Stemma.validate(List.of(file), Options.defaults()).findings();
        assertThat(Excerpts.of(file, null, findings).values().toString()).contains(":a a premis:File");
    }
}
