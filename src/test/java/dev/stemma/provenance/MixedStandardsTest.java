package dev.stemma.provenance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Language;
import dev.stemma.api.Options;
import dev.stemma.api.Story;
import dev.stemma.query.Graphs;
import dev.stemma.query.Ids;
import dev.stemma.render.story.StoryFormat;
import dev.stemma.reports.WithReports;
import dev.stemma.rights.Rights;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.apache.jena.atlas.json.JSON;
import org.apache.jena.atlas.json.JsonObject;
import org.junit.jupiter.api.Test;

/** Website and heritage records in the stories, reports and decisions that were first made for PREMIS. */
class MixedStandardsTest extends WithReports {
    @Test
    void theMakerOfAResultIsNotSaidToHaveUsedItsSource() throws IOException {
        examples();
        assertThat(told("ding-front.jpg", StoryFormat.TEXT))
                .contains("ding-front.jpg was made by: 2024-04-01/2024-04-02", "ding-front.tif was made by: 2024-03-12")
                .doesNotContain("no event is tied", "used ", "Cautions");
        JsonObject step = JSON.parse(told("hu-findspot.tif", StoryFormat.JSON))
                .get("steps")
                .getAsArray()
                .get(0)
                .getAsObject();
        assertThat(step.get("events").getAsArray()).isEmpty();
        assertThat(step.get("madeBy").getAsArray())
                .map(event -> event.getAsObject().getString("id"))
                .containsExactly("yx-capture");
        assertThat(told("YX-0001", StoryFormat.TURTLE))
                .contains("prov:wasGeneratedBy")
                .doesNotContain("prov:hadActivity", "prov:used", "st:missing");
        assertThat(story("site-2024.wacz").steps()).hasSize(2).allSatisfy(each -> {
            assertThat(Stories.ids(each.events())).containsExactly("replay-2024");
            assertThat(each.madeBy()).isEmpty();
        });
    }

    @Test
    void diagramsNameEveryKindAndTitle() throws IOException {
        examples();
        assertThat(told("ding-front.jpg", StoryFormat.DOT))
                .contains("YX-0001\\nartefact\", style=solid]", "result made by:", "“网络版影像制作”", "collection · ")
                .doesNotContain("not described", "no event");
        assertThat(told("heritrix-3.4", StoryFormat.SVG)).contains("software · heritrix-3.4", "2023年采集");
        assertThat(told("web-cluster", StoryFormat.DOT)).contains("\\nenvironment", "制作2024年回放副本");
        assertThat(told("yx-release-rules", StoryFormat.DOT)).contains("regulation · ", "ding-front.jpg");
        assertThat(told("yx-secret", StoryFormat.DOT)).contains("access rule", "hu-findspot.tif");
    }

    @Test
    void linksAreCitedByLineAndOnce() throws IOException {
        examples();
        assertThat(told("site-2024.wacz", StoryFormat.TEXT))
                .contains("used site-2024-1.warc, site-2024-2.warc [1:198]\n")
                .doesNotContainPattern("\\S \\[1]");
        assertThat(Stories.places(story("ding-front.jpg").steps().get(0).statedIn()))
                .containsExactly("resources.xml:58");
    }

    @Test
    void aHeritageGrantThatLacksAMandatoryPartAllowsNothing() {
        String free = "<restriction>无限制</restriction>";
        String time = "<timeOfGrant>2020</timeOfGrant>";
        archive.add("<all>" + granted("whole", free + time) + granted("timeless", free) + granted("bare", time)
                + granted("empty", free + "<timeOfGrant/>") + granted("barred", "<restriction>禁止</restriction>")
                + granted("vague", free + "<timeOfGrant>soon</timeOfGrant>") + "</all>");
        Graphs graphs = archive.graphs();
        Rights rights = new Rights(graphs, "传播", LocalDate.of(2030, 1, 1));
        assertThat(List.of("whole", "timeless", "bare", "empty", "barred", "vague"))
                .map(id ->
                        rights.verdict(Ids.resolve(graphs, id, null)).decision().key())
                .containsExactly("allowed", "undetermined", "undetermined", "undetermined", "denied", "undetermined");
        assertThat(report("rights-ending", "object ends", "before=2099-01-01")).containsExactly("vague unknown");
    }

    @Test
    void dependentsAreFoundByTheNameOfSoftwareOrHardware() {
        examples();
        List<String> files = List.of(
                "site-2022-1.warc", "site-2023-1.warc", "site-2024-1.warc", "site-2024-2.warc", "site-2024.wacz");
        assertThat(report("dependents-by-name", "object", "environment=PYWB", "version=2.8"))
                .isEqualTo(files);
        assertThat(report("dependents-by-name", "object", "environment=pywb", "version=3"))
                .isEmpty();
        assertThat(report("dependents-by-name", "object", "environment=服务器")).isEqualTo(files);
        assertThat(report("dependents-by-name", "object", "environment=debian"))
                .containsAll(files)
                .contains("web-cluster")
                .hasSize(6);
        assertThat(report("dependents-by-name", "object requires", "environment=浏览器"))
                .containsExactly("ding-front.jpg 浏览器");
    }

    @Test
    void theOtherReportsTakeThemAsWhatTheyAre() {
        examples();
        assertThat(report("no-rights", "object")).containsExactlyInAnyOrder("yx-bronzes", "hu-findspot.tif");
        assertThat(report("no-preservation-copy", "file otherDerivatives"))
                .contains("hu-findspot.tif 0", "ding-front.tif 1", "ding-inscription.tif 0")
                .hasSize(5);
        assertThat(report("derivatives", "originalName derivative")).contains("YX-0002 hu-findspot.tif");
        assertThat(report("software-impact", "object how", "software=藏品影像"))
                .contains("ding-front.tif touched")
                .hasSize(5);
    }

    @Test
    void theirWordingsAreRecognised() {
        assertThat(concept("objectCategory", "知识对象")).isEqualTo("int");
        assertThat(concept("agentType", "团体机构")).isEqualTo("org");
    }

    private static String concept(String scheme, String wording) {
        return String.valueOf(Vocabulary.get()
                        .wordings()
                        .concept(Terms.iri("http://id.loc.gov/vocabulary/preservation/" + scheme), wording))
                .replaceAll(".*/", "");
    }

    private void examples() {
        archive.add(Options.defaults(), Path.of("examples/heritage"));
        archive.add(Options.defaults(), Path.of("examples/website"));
    }

    private Story story(String id) {
        return Provenance.of(archive.graphs(), id);
    }

    private String told(String id, StoryFormat format) throws IOException {
        StringWriter out = new StringWriter();
        format.write(story(id), Language.EN, false, out);
        return out.toString();
    }

    private static String granted(String id, String parts) {
        return "<resourceEntity type='集合'><identifier type='标识符'>" + id + "</identifier><rights>on-" + id
                + "</rights></resourceEntity><rightsEntity><rightsStatementIdentifier>on-" + id
                + "</rightsStatementIdentifier><rightsGranted><act>传播</act>" + parts
                + "</rightsGranted></rightsEntity>";
    }
}
