package dev.stemma.provenance;

import static dev.stemma.provenance.Stories.depths;
import static dev.stemma.provenance.Stories.parts;
import static dev.stemma.provenance.Stories.roles;
import static dev.stemma.provenance.Stories.steps;
import static dev.stemma.provenance.Stories.types;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Options;
import dev.stemma.api.Story;
import dev.stemma.testing.Needs;
import dev.stemma.testing.WithArchive;
import java.time.Instant;
import org.junit.jupiter.api.Test;

/** The expected values were read from the XML. */
class ProvenanceCorpusTest extends WithArchive {
    private void load(String path) {
        archive.add(Options.defaults(), Needs.shared("corpus/" + path));
    }

    private Story story(String id) {
        return Provenance.of(archive.graphs(), id);
    }

    @Test
    void archivematicaNormalisesAnImageAndNamesADerivativeThatItDoesNotDescribe() {
        load("archivematica/complete_mets.xml");
        String jpeg = "ab5c67fc-8f80-4e46-9f20-8d5ae29c43f2";
        String tiff = "e284d015-cfb0-45dd-961d-512bf0f47cf6";
        String normalised = jpeg + " > " + tiff + " [cd26ff34-5839-406f-a87e-a79f4f74a2bd]";
        assertThat(steps(story(tiff))).containsExactly(normalised);
        // The file dates three events at midnight, before the ingest.
        assertThat(types(story(tiff).events()))
                .containsExactly(
                        "normalization",
                        "creation",
                        "message digest calculation",
                        "ingestion",
                        "message digest calculation",
                        "virus check",
                        "name cleanup",
                        "format identification",
                        "fixity check",
                        "fixity check");
        assertThat(steps(story(jpeg))).containsExactly(jpeg + " > b1b30981-fb00-41e2-81d9-35b1e567cf46 []", normalised);
        assertThat(story(jpeg).descendants())
                .extracting(each -> each.entity().described())
                .containsExactly(false, true);
    }

    @Test
    void daitssNormalisesASoundIntoARepresentationOfItsOwn() {
        load("daitss/audio_wave.xml");
        String aip = "info:fcla/E00001931_LGX7CC/";
        Story story = story(aip + "file/2");
        assertThat(steps(story))
                .containsExactly(aip + "file/0 > " + aip + "file/2 [" + aip + "file/2/event/normalize/0]");
        assertThat(parts(story.wholes())).containsExactly(aip + "representation/normalized / " + aip + "file/2 null");
        assertThat(types(story.events())).containsExactly("format description", "format description", "normalize");
        assertThat(story.events().get(0).time()).isEqualTo(Instant.parse("2010-03-03T15:46:21Z"));
        assertThat(roles(story.events().get(2).agents()))
                .containsExactly("http://localhost:7000/transformation/transform/wave_norm");
    }

    @Test
    void meemooBindsScansAndTranscriptsAcrossFourDocuments() {
        load("meemoo");
        Story pdf = story("uuid-4b7264b7-fb7e-413b-8f1c-79e2f5b20764");
        assertThat(depths(pdf.ancestors())).hasSize(6).allMatch(each -> each.endsWith(" 1"));
        assertThat(pdf.steps())
                .extracting(step -> step.source().name() + " > " + step.result().name() + " " + types(step.events()))
                .containsExactlyInAnyOrder(
                        "18950101_0001.tiff > 18950101_0001.xml [transcription]",
                        "18950101_0002.tiff > 18950101_0002.xml [transcription]",
                        "18950101_0003.tiff > 18950101_0003.xml [transcription]",
                        "18950101_0001.tiff > 18950101.pdf [creation]",
                        "18950101_0002.tiff > 18950101.pdf [creation]",
                        "18950101_0003.tiff > 18950101.pdf [creation]",
                        "18950101_0001.xml > 18950101.pdf [creation]",
                        "18950101_0002.xml > 18950101.pdf [creation]",
                        "18950101_0003.xml > 18950101.pdf [creation]");
        Story transcripts = story("uuid-1fca6190-a4bd-4773-8529-272b9e7d536a");
        assertThat(transcripts.steps()).isEmpty();
        assertThat(roles(transcripts.events().get(0).objects()))
                .contains(
                        "uuid-d8fd6dde-53a5-4614-823c-32f64588efe6 used",
                        "uuid-1fca6190-a4bd-4773-8529-272b9e7d536a generated");
    }

    @Test
    void rodaGivesEventsButNoChain() {
        load("roda");
        Story aip = story("urn:roda:AIP:6f8cbcb2-8d5b-4dfa-a38b-6a0779d579c2");
        assertThat(aip.subject().described()).isFalse();
        assertThat(aip.steps()).isEmpty();
        assertThat(types(aip.events()))
                .containsExactly("unpacking", "virus check", "message digest calculation", "accession", "ingest end");
        assertThat(roles(aip.events().get(0).objects()))
                .contains("urn:roda:TRANSFERRED_RESOURCE:eark_sip_2.0.4.zip used");
        assertThat(story("urn:roda:premis:representation:6ef01e16-7de4-385a-91ee-b63810161c55")
                        .parts())
                .extracting(part -> part.sequence() + " " + part.part().id())
                .containsExactly("0 F0", "1 F1");
    }
}
