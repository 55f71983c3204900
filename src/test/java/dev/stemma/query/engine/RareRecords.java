package dev.stemma.query.engine;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.amdSec;
import static dev.stemma.testing.Premis.by;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.hasSource;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.mets;
import static dev.stemma.testing.Premis.object;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.relationship;
import static dev.stemma.testing.Premis.section;
import static dev.stemma.testing.Premis.sized;
import static dev.stemma.testing.Premis.statement;
import static dev.stemma.testing.Premis.tag;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What some shipped query looks for and examples/ does not have. Every identifier and file name has "rare" in it. */
public final class RareRecords {
    static final String UUID = "5a1d7c3e-92b4-4f06-8e17-c0ffee123456";

    private static final int DOCUMENTS_OF_A_WIDESPREAD_AGENT = 101;

    private RareRecords() {}

    public static Path write(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("rare.xml"), premis());
        Files.writeString(
                folder.resolve("rare.mets.xml"),
                mets(amdSec(
                        "a",
                        section("old", file("rare-redone", tag("originalName", "before")))
                                .replace("ID='old'", "ID='old' STATUS='superseded'"),
                        section("new", file("rare-redone", tag("originalName", "after"))))));
        Files.writeString(
                folder.resolve("rare.csv"), "resourceEntity,,\nidentifier,title,accesses\nrare-row,Row,#REF!\n");
        Files.writeString(folder.resolve("rare.ttl"), """
                @prefix premis: <http://www.loc.gov/premis/rdf/v3/> .
                <https://rdf.example/rare-file> a premis:File ; <https://rdf.example/shelf> "7" .
                <https://rdf.example/rare-room> <https://rdf.example/floor> "2" .
                """);
        for (int i = 0; i < DOCUMENTS_OF_A_WIDESPREAD_AGENT; i++) {
            Files.writeString(
                    folder.resolve("agent-" + i + ".xml"),
                    document(agent("rare-agent", "Rare agent"), "<!-- " + i + " -->"));
        }
        return folder;
    }

    private static String premis() {
        return document(
                object(
                        "representation",
                        "rare-whole",
                        tag("originalName", "Rare whole"),
                        relationship("structural", "has part", "rare-new"),
                        relationship("structural", "has part", "rare-absent")),
                stored(
                        "rare-new",
                        hasSource("rare-old", "rare-migration"),
                        relationship("replacement", "supersedes", "rare-old")),
                stored("rare-old"),
                file("rare-twice", id("objectIdentifier", "UUID=" + UUID)),
                file("rare-copy", relationship("derivation", "has source", "UUID=" + UUID)),
                sized("rare-clash", 1),
                sized("rare-clash", 2),
                event(
                        "rare-migration",
                        "migration",
                        "2020-01-01",
                        by("rare-agent"),
                        on("rare-old", "source"),
                        on("rare-new", "outcome")),
                event(
                        "rare-check",
                        "fixity check",
                        "2021-01-01",
                        tag("eventOutcomeInformation", tag("eventOutcome", "fail")),
                        on("rare-new")),
                statement(
                                "rare-licence",
                                tag(
                                        "rightsGranted",
                                        tag("act", "disseminate"),
                                        tag(
                                                "termOfGrant",
                                                tag("startDate", "2001-01-01"),
                                                tag("endDate", "2002-01-01"))),
                                on("rare-whole"))
                        .replace(
                                "</rights>",
                                tag("rightsExtension", "<note xmlns='urn:house'>Signed</note>") + "</rights>"));
    }

    /** An encrypted file of no known format. All such have one digest. */
    private static String stored(String id, String... more) {
        return object(
                "file",
                id,
                tag(
                        "objectCharacteristics",
                        tag("fixity", tag("messageDigestAlgorithm", "SHA-256"), tag("messageDigest", "ab".repeat(32))),
                        tag("format", tag("formatDesignation", tag("formatName", "unknown"))),
                        tag("inhibitors", tag("inhibitorType", "PGP"))),
                tag(
                        "storage",
                        tag(
                                "contentLocation",
                                tag("contentLocationType", "path"),
                                tag("contentLocationValue", "/vault/" + id))),
                String.join("", more));
    }
}
