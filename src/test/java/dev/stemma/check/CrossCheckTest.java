package dev.stemma.check;

import static dev.stemma.testing.Archive.brief;
import static dev.stemma.testing.Premis.by;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.hasSource;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.sized;
import static dev.stemma.testing.Premis.statement;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Finding;
import dev.stemma.testing.WithArchive;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrossCheckTest extends WithArchive {
    private static String digested(String algorithm, String digest) {
        String fixity = tag("fixity", tag("messageDigestAlgorithm", algorithm), tag("messageDigest", digest));
        return document(file("f").replace("<size>", fixity + "<size>"));
    }

    @Test
    void aMissingEventIsAViolationAndAMissingAgentAWarning() {
        List<Finding> findings = archive.validate(document(
                        file("f", id("linkingEventIdentifier", "gone")),
                        event("e", "ingestion", "2020", by("nobody"), on("f"))))
                .findings();
        assertThat(findings)
                .extracting(each -> each.rule() + " " + each.severity() + " " + each.value())
                .containsExactly("dangling-link VIOLATION local: gone", "dangling-link WARNING local: nobody");
    }

    @Test
    void aUnitOfTwoEntitiesIsCitedForTheOneThatItIsIn() {
        assertThat(archive.validate(document(event("e", "ingestion", "2020", on("f")), statement("s", on("f"))))
                        .findings())
                .extracting(Finding::section)
                .containsExactly("PREMIS 3.0, 2.7", "PREMIS 3.0, 4.1.8");
    }

    @Test
    void anotherDocumentMayTieAnEvent() {
        String alone = document(event("e", "ingestion", "2020"));
        assertThat(brief(archive.validate(alone).findings())).containsExactly("event-without-object 1.xml:2");
        assertThat(archive.validate(alone, document(file("f", id("linkingEventIdentifier", "e"))))
                        .findings())
                .isEmpty();
    }

    @Test
    void aClashNamesBothDocumentsAndTheRemedy() {
        List<Finding> findings = archive.validate(document(sized("f", 1)), document("", sized("f", 2)))
                .findings();
        assertThat(brief(findings)).containsExactly("identifier-clash 1.xml:2", "identifier-clash 2.xml:3");
        assertThat(findings.get(0).unit()).isEqualTo("size");
        assertThat(findings.get(0).message()).contains("1 ≠ 2", "2.xml:3", "--scope");
    }

    @Test
    void onlyARealContradictionIsAClash() {
        assertThat(archive.validate(
                                document(file("f"), event("e", "Fixity Check", "2020-03-04", on("f"))),
                                document(event("e", "固定性检查", "2020-03-04T10:00:00Z", on("f"))),
                                digested("MD5", "ab".repeat(16)),
                                digested("md-5", "AB".repeat(16)),
                                digested("SHA-1", "cd".repeat(20)))
                        .findings())
                .isEmpty();
        assertThat(archive.validate(digested("MD5", "ab".repeat(16)), digested("md5", "cd".repeat(16)))
                        .findings())
                .extracting(Finding::unit)
                .containsExactly("messageDigest", "messageDigest");
    }

    @Test
    void onlyTheMembersOfACycleAreReported() {
        List<Finding> findings = archive.validate(
                        document(
                                file("self", hasSource("self", "e")),
                                file("a", hasSource("b", "e")),
                                file("tail", hasSource("a", "e"))),
                        document(
                                file("b", id("objectIdentifier", "b2"), hasSource("a", "e")),
                                event("e", "migration", "2020")))
                .findings();
        assertThat(findings)
                .filteredOn(each -> each.rule().equals("derivation-cycle"))
                .extracting(Finding::id)
                .containsExactly("self", "a", "b");
    }

    @Test
    void aCycleMayBeOfAnyLength() {
        int length = 50_000;
        long[] members = {0};
        Cycles.find(
                List.of(0),
                i -> List.of((i + 1) % length, length),
                (member, cyclic) -> members[0] += cyclic && member < length ? 1 : 0);
        assertThat(members[0]).isEqualTo(IntStream.range(0, length).count());
    }
}
