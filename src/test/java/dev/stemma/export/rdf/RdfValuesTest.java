package dev.stemma.export.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Language;
import dev.stemma.api.Options;
import dev.stemma.export.Exporter;
import dev.stemma.export.Losses;
import dev.stemma.render.LossText;
import dev.stemma.search.NameIndex;
import dev.stemma.search.Search;
import dev.stemma.testing.Archive;
import dev.stemma.testing.WithArchive;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RdfValuesTest extends WithArchive {
    private static final String TAGGED = """
            @prefix premis: <http://www.loc.gov/premis/rdf/v3/> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
            @prefix dct: <http://purl.org/dc/terms/> . @prefix pm: <https://w3id.org/stemma/premis#> .
            @prefix : <https://lib.example/> .
            :work a premis:IntellectualEntity ; premis:identifier "w-1" ; rdfs:label "Дневник"@ru, "Dnevnik"@ru-Latn ;
              dct:abstract "Kurz"@de, "plain" .
            :f a premis:File ; premis:identifier "f" ; premis:size 7 ;
              dct:format [ rdfs:label "Bild"@de, "Image"@en ; premis:version "6"^^:edition ] .
            :g a premis:File ; premis:identifier "g" ; dct:format [ rdfs:label "Image"@fr ; premis:version "6" ] .
            :own a premis:File ; pm:objectIdentifier [ pm:objectIdentifierType "local" ; pm:objectIdentifierValue "own" ] ;
              pm:originalName "own", "own"@en ;
              pm:objectCharacteristics [ pm:format [ pm:formatDesignation [ pm:formatName "文本"@zh ] ] ] .
            :loose rdfs:comment "of no entity" .
            """;

    private record Export(String text, List<String> listed) {}

    private static Export export(Archive from, String form, String... names) throws IOException {
        StringWriter out = new StringWriter();
        Losses losses = Exporter.write(
                from.graphs(),
                form,
                Stream.of(names)
                        .map(name -> Terms.iri("https://lib.example/" + name))
                        .toList(),
                out);
        return new Export(out.toString(), LossText.lines(losses.all(), Language.EN));
    }

    @Test
    void officialRdfHasEveryTagOnItsOwnValue() throws IOException {
        archive.add(TAGGED);
        Export all = export(archive, "premis3-rdf");
        assertThat(all.text())
                .contains(
                        "rdfs:label \"Dnevnik\"@ru-Latn, \"Дневник\"@ru .",
                        "dcterms:abstract \"Kurz\"@de ;",
                        "rdfs:label \"Bild\"@de, \"Image\"@en\n",
                        "premis:version \"6\"^^<https://lib.example/edition> ;",
                        "premis:version \"6\" ; rdfs:label \"Image\"@fr ]",
                        "rdfs:label \"文本\"@zh ]",
                        "premis:originalName \"own\", \"own\"@en",
                        "dcterms:identifier \"own\" ;");
        assertThat(all.listed().stream()
                        .skip(1)
                        .map(line -> line.substring(0, line.indexOf(':')).strip()))
                .containsExactly("abstract (1)", "comment (1)", "size (1)");
    }

    @Test
    void aBlankEntityKeepsItsTagsInAnExportOfItself() throws IOException {
        archive.add(TAGGED.replace(":own a", "[] a"));
        List<Node> own = List.of(Terms.iri("http://localhost:3030/object/local/own"));
        for (String form : List.of("nquads", "premis3-rdf")) {
            StringWriter out = new StringWriter();
            Exporter.write(archive.graphs(), form, own, out);
            assertThat(out.toString()).contains("\"own\"@en", "\"文本\"@zh");
        }
        assertThat(String.join(
                        "\n",
                        LossText.lines(
                                Exporter.write(archive.graphs(), "premis-3.0", own, new StringWriter())
                                        .all(),
                                Language.EN)))
                .contains("formatName (1): the text is written without its language tag");
    }

    @Test
    void anExtensionOfOnlyACommentIsListed() throws IOException {
        archive.add("""
                <agent xmlns="http://www.loc.gov/premis/v3"><agentIdentifier><agentIdentifierType>local</agentIdentifierType>
                <agentIdentifierValue>a</agentIdentifierValue></agentIdentifier>
                <agentExtension><!-- retired --></agentExtension></agent>""");
        assertThat(String.join("\n", export(archive, "premis3-rdf").listed())).contains("commentedExtension (1)");
    }

    @Test
    void xmlListsTagsDatatypesAndFurtherValues() throws IOException {
        archive.add(TAGGED);
        assertThat(String.join("\n", export(archive, "premis-3.0").listed()))
                .contains(
                        "formatName (1): the text is written without its language tag [own]",
                        "version (1): the text is written without its datatype [f]",
                        "label (3): the RDF document gave this value",
                        "abstract (2): the RDF document gave this value",
                        "comment (1): the RDF document says it of something");
    }

    @Test
    void tagsSurviveNquadsOfTheWholeStoreAndOfOneEntity(@TempDir Path other) throws IOException {
        archive.add(TAGGED);
        assertThat(export(archive, "nquads", "own").text())
                .contains("\"文本\"@zh")
                .doesNotContain("@ru");
        try (Archive copy = new Archive(other)) {
            copy.add(
                    Options.defaults(),
                    copy.write("all.nq", export(archive, "nquads").text()));
            assertThat(export(copy, "premis3-rdf").text())
                    .isEqualTo(export(archive, "premis3-rdf").text());
        }
    }

    @Test
    void searchFindsANameInEachLanguage() {
        archive.add(TAGGED);
        for (String name : List.of("Dnevnik", "дневник")) {
            assertThat(Search.find(archive.graphs(), NameIndex.of(archive.graphs(), 100), name, 0, 10))
                    .containsExactly(Terms.iri("https://lib.example/work"));
        }
    }

    @Test
    void jsonLdKeepsADirectionAndAValueWithABadTag() throws IOException {
        archive.add("""
                {"@id": "urn:a", "@type": "http://www.loc.gov/premis/rdf/v3/Representation", "urn:p": [
                  {"@value": "one", "@language": "en_GB"}, {"@value": "two", "@language": "ar", "@direction": "rtl"}]}""");
        assertThat(export(archive, "nquads").text())
                .containsIgnoringCase("\"one\"^^<https://www.w3.org/ns/i18n#en_GB_>")
                .contains("\"two\"^^<https://www.w3.org/ns/i18n#ar_rtl>");
    }
}
