package dev.stemma.shapes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.Stemma;
import dev.stemma.api.Finding;
import dev.stemma.api.Options;
import dev.stemma.testing.Needs;
import dev.stemma.testing.WithArchive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class WebArchiveTest extends WithArchive {
    private static final Path EXAMPLE = Path.of("examples/website");

    @Test
    void theSamplesOfTheStandardGiveTheirKnownFindings() {
        List<Finding> found = Stemma.validate(List.of(Needs.shared("samples/web-archive")), Options.defaults())
                .findings();
        assertThat(found)
                .map(each -> Path.of(each.file()).getFileName().toString().substring(0, 3) + " " + each.rule() + " "
                        + each.unit())
                .containsExactlyInAnyOrder(
                        "A01 bad-value language",
                        "A01 dangling-link relatedObjectIdentifier",
                        "A02 bad-value language",
                        "A03 bad-value language",
                        "A03 dangling-link relatedObjectIdentifier",
                        "A03 dangling-link linkingSoftwareIdentifier",
                        "A03 empty-digest messageDigest",
                        "A04 mandatory linkingObjectIdentifierType",
                        "A04 mandatory linkingObjectIdentifierValue",
                        "A04 informal-date activityStartDateTime",
                        "A04 informal-date activityEndDateTime",
                        "A04 dangling-link linkingSoftwareIdentifier",
                        "A05 mandatory linkingObjectIdentifierType",
                        "A05 mandatory linkingObjectIdentifierValue",
                        "A05 informal-date activityStartDateTime",
                        "A05 informal-date activityEndDateTime",
                        "A05 dangling-link linkingSoftwareIdentifier",
                        "A07 informal-date agencyRegistratedDate",
                        "A09 bad-value copyrightJurisdiction",
                        "A11 dangling-link linkingSoftwareIdentifier");
    }

    @Test
    void aLoginReachesNeitherGraphNorFindings() throws IOException {
        String xml = crawl().replace(
                        "</collectionInfo>",
                        "<loginInfo>hunter2</loginInfo><loginInfo><password>hunter2</password></loginInfo></collectionInfo>");
        assertThat(archive.validate(xml).findings().toString()).doesNotContain("hunter2");
        archive.add(xml);
        assertThat(archive.quads().toString()).contains("192.0.2.10").doesNotContain("hunter2");
    }

    @Test
    void datesAreChecked() throws IOException {
        assertThat(archive.validate(crawl().replace("2022-03-16T15", "2021-03-16T15"))
                        .findings())
                .map(Finding::rule)
                .containsOnlyOnce("end-before-start");
        assertThat(archive.validate(crawl().replace("2022-03-16T15:30:00+08:00", "later"))
                        .findings())
                .map(Finding::rule)
                .containsOnlyOnce("bad-value");
    }

    @Test
    void crawlsAreFoundByDomainAndSubdomain() throws IOException {
        archive.add(Options.defaults(), EXAMPLE);
        assertThat(crawls("")).hasSize(3);
        assertThat(crawls("Museum.EXAMPLE")).hasSize(3);
        assertThat(crawls("https://www.museum.example/")).hasSize(2).allMatch(row -> !row.contains("crawl-2022"));
        assertThat(crawls("seum.example")).isEmpty();
    }

    private List<String> crawls(String domain) throws IOException {
        return archive.rows(
                Files.readString(Path.of("queries/reports/crawls.rq")).replace("{ \"\" }", "{ '" + domain + "' }"));
    }

    private static String crawl() throws IOException {
        return Files.readString(EXAMPLE.resolve("crawl-2022.xml"));
    }
}
