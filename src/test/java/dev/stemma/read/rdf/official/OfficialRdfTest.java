package dev.stemma.read.rdf.official;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Options;
import dev.stemma.api.Story;
import dev.stemma.api.Verdict.Decision;
import dev.stemma.provenance.Provenance;
import dev.stemma.reports.ReportRun;
import dev.stemma.reports.Reports;
import dev.stemma.rights.Rights;
import dev.stemma.sparql.Prefixes;
import dev.stemma.testing.Needs;
import dev.stemma.testing.WithArchive;
import dev.stemma.vocab.Terms;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OfficialRdfTest extends WithArchive {
    private static final String MEEMOO = "https://data.hetarchief.be/id/entity/uuid-";

    private void turtle(String text) {
        StringBuilder prefixes = new StringBuilder("@prefix : <http://example.org/> .\n");
        Prefixes.all()
                .getNsPrefixMap()
                .forEach((prefix, iri) -> prefixes.append("@prefix " + prefix + ": <" + iri + "> .\n"));
        archive.add(Options.defaults(), archive.write("in.ttl", prefixes + text));
    }

    private Story story(String iri) {
        return Provenance.of(archive.graphs(), Terms.iri(iri));
    }

    private Decision mayUse(String object, String day) {
        return new Rights(archive.graphs(), "use", LocalDate.parse(day))
                .verdict(Terms.iri("http://example.org/" + object))
                .decision();
    }

    @Test
    void localTermsCountAsWhatTheyAreDeclaredToBe() {
        turtle("""
                :Master rdfs:subClassOf :Image . :Image rdfs:subClassOf premis:File, :Master .
                :Transcoding rdfs:subClassOf evType:mig .
                :scanOf rdfs:subPropertyOf relSubType:hss .
                :operator rdfs:subPropertyOf prov:wasAssociatedWith ; rdfs:label "operator" .
                :shelfmark rdfs:subPropertyOf dcterms:identifier .
                relSubType:hsi rdfs:subPropertyOf relSubType:hss .
                :a a :Master ; :shelfmark "A 1" ; prov:wasUsedBy :e .
                :b a :Image ; :scanOf :a ; prov:wasGeneratedBy :e .
                :c a premis:File ; :copyOf :a ; relSubType:hsi :b ; prov:wasInfluencedBy :e .
                :e a :Transcoding ; :operator :unit ; prov:endedAtTime "2020-02-02T02:02:02Z"^^xsd:dateTime .
                :unit a prov:Organization ; rdfs:label "Imaging unit" .
                """);
        assertThat(archive.pairs("prov:wasDerivedFrom")).containsExactly("b a");
        assertThat(archive.pairs("prov:used")).containsExactly("e a");
        assertThat(archive.pairs("prov:wasGeneratedBy")).containsExactly("b e");
        assertThat(archive.pairs("st:object")).containsExactly("e a", "e b", "e c");
        assertThat(archive.pairs("st:eventType")).containsExactly("e mig");
        assertThat(archive.pairs("pm:linkingAgentIdentifier/pm:linkingAgentRole"))
                .containsExactly("e operator");
        assertThat(archive.pairs("pm:objectIdentifier/pm:objectIdentifierType")).contains("a shelfmark");
    }

    @Test
    void rightsAreNeverWiderThanStated() {
        turtle("""
                :a a premis:File ; premis:rightsStatus [ premis:basis :dated ; premis:startDate "2000" ; premis:endDate "2009" ] .
                :b a premis:File ; premis:rightsStatus [ premis:basis :dated ; premis:startDate "2010" ; premis:endDate "2019" ] .
                :dated a premis:License ; premis:allows [ premis:act act:use ] .
                :c a premis:File ; dcterms:rights :constrained .
                :constrained a premis:License ;
                    premis:allows [ premis:act act:use ; <http://www.w3.org/ns/odrl/2/constraint> [ rdf:value 3 ] ] .
                :d a premis:File .
                :embargo a premis:InstitutionalPolicy ; premis:governs :d ; premis:allows [ premis:act act:use ] ;
                    premis:prohibits [ premis:act act:use ; premis:endDate "2015" ] .
                """);
        assertThat(mayUse("a", "2015-01-01")).isEqualTo(Decision.UNDETERMINED);
        assertThat(mayUse("c", "2015-01-01")).isEqualTo(Decision.CONDITIONAL);
        assertThat(mayUse("d", "2015-12-31")).isEqualTo(Decision.DENIED);
        assertThat(mayUse("d", "2016-01-01")).isEqualTo(Decision.ALLOWED);
    }

    @Test
    void aProducersLinkedDataTellsItsStory() {
        archive.add(Options.defaults(), Needs.shared("corpus/meemoo-rdf"));
        Story alto = story(MEEMOO + "f59f6fc6-bd50-4cb2-ae41-2a29eec96e52");
        assertThat(alto.events()).singleElement().satisfies(event -> {
            assertThat(event.type()).extracting(Story.Wording::written).isEqualTo("transcription");
            assertThat(event.time()).hasToString("2023-11-09T22:00:00Z");
            assertThat(event.objects())
                    .filteredOn(Story.Link::used)
                    .extracting(link -> link.entity().iri())
                    .containsExactly(MEEMOO + "be3538f9-4f00-4a92-ad63-c4b12e06fc99");
            assertThat(event.objects())
                    .filteredOn(Story.Link::generated)
                    .extracting(link -> link.entity().iri())
                    .containsExactly(alto.subject().iri());
        });
        // The files state no derivation, and an event's source and outcome make none.
        assertThat(archive.pairs("prov:wasDerivedFrom")).isEmpty();

        Story model = story(MEEMOO + "aa10c188-039b-4c9f-831c-c1f6079f92a4");
        assertThat(model.events())
                .extracting(event -> event.type() == null ? "" : event.type().written())
                .contains("quality_control", "digitization");
        assertThat(model.events().stream()
                        .flatMap(event -> event.agents().stream())
                        .map(link -> link.entity().name()))
                .contains("De Logi & Hoorne - Erfgo3D", "scanner A");

        Story video = story(MEEMOO + "10d1da26-8a90-4fc6-bb20-0abf5bc67b27");
        assertThat(video.subject().name()).isEqualTo("heic2013a.mp4");
        assertThat(video.wholes())
                .extracting(part -> part.whole().kind())
                .containsExactly(Story.Kind.REPRESENTATION, Story.Kind.INTELLECTUAL_ENTITY);
        assertThat(archive.rows("SELECT ?size ?digest { <" + video.subject().iri() + "> pm:objectCharacteristics"
                        + " [ pm:size ?size ; pm:fixity [ st:algorithm hash:md5 ; pm:messageDigest ?digest ] ] }"))
                .containsExactly("19262969 cce0f361138dfd380463f0c7ead1880e");

        String largest = new ReportRun(Reports.named("largest-files"), Map.of())
                .rows(archive.graphs(), rows -> Terms.string(rows.next().get("bytes")));
        assertThat(largest).isEqualTo("558891008");
    }
}
