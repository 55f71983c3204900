package dev.stemma.bench;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;

/** The PREMIS 3.0 XML of made-up entities. Each can stand alone as a document. */
final class Entities {
    record Agent(String id, String name, String type, String version) {}

    static final Agent ARCHIVE = new Agent("archive", "Saltmarsh Harbour Archive", "organization", "");
    static final Agent PIPELINE = new Agent("pipeline-1.9", "Ingest Pipeline", "software", "1.9");
    static final Agent AUDITOR = new Agent("auditor-3.1", "Fixity Auditor", "software", "3.1");
    static final List<Agent> CONVERTERS = List.of(
            new Agent("converter-2.3", "Converter", "software", "2.3"),
            new Agent("converter-2.4", "Converter", "software", "2.4"),
            new Agent("converter-3.0", "Converter", "software", "3.0"));
    static final List<Agent> AGENTS = List.of(ARCHIVE, AUDITOR);

    private static final String ROOT = " xmlns=\"http://www.loc.gov/premis/v3\" version=\"3.0\"";
    private static final String TYPE = " xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" xsi:type=";

    private final Random random;

    Entities(Random random) {
        this.random = random;
    }

    String file(Holding file) {
        Holding.Format format = file.format();
        String characteristics = unit("compositionLevel", "0")
                + group("fixity", unit("messageDigestAlgorithm", "SHA-256"), unit("messageDigest", file.digest()))
                + unit("size", Long.toString(file.size()))
                + group(
                        "format",
                        group(
                                "formatDesignation",
                                unit("formatName", format.name()),
                                unit("formatVersion", format.version())),
                        group(
                                "formatRegistry",
                                unit("formatRegistryName", "PRONOM"),
                                unit("formatRegistryKey", format.key())));
        String address = "file:///" + (file.source().isEmpty() ? "vault/" : "copies/") + file.id();
        return object(
                "file",
                file.id(),
                group("objectCharacteristics", characteristics),
                unit("originalName", file.name()),
                group(
                        "storage",
                        identifier("contentLocation", "URI", address),
                        unit("storageMedium", file.size() > 100_000_000 ? "magnetic tape" : "hard disk")),
                file.source().isEmpty()
                        ? ""
                        : relationship(
                                "derivation",
                                "has source",
                                uuid("relatedObjectIdentifier", file.source())
                                        + uuid("relatedEventIdentifier", file.madeBy())));
    }

    static String representation(String id, String name, List<Holding> files) {
        StringBuilder parts = new StringBuilder();
        files.forEach(file -> parts.append(uuid("relatedObjectIdentifier", file.id())));
        return object(
                "representation",
                id,
                unit("originalName", name),
                relationship("structural", "includes", parts.toString()));
    }

    /** A fixity check on some day of that year. One in 200 fails. */
    String check(String object, int year) {
        String outcome = random.nextInt(200) == 0 ? "fail" : "success";
        return event(Holding.uuid(random), "fixity check", during(year), outcome, AUDITOR, link(object, ""));
    }

    Instant during(int year) {
        return LocalDate.of(year, 1, 1)
                .atStartOfDay()
                .toInstant(ZoneOffset.UTC)
                .plusSeconds(random.nextInt(360 * 86_400));
    }

    static String event(String id, String type, Instant time, String outcome, Agent program, String links) {
        return "<event" + ROOT + ">\n"
                + uuid("eventIdentifier", id)
                + unit("eventType", type)
                + unit("eventDateTime", time.toString())
                + group("eventOutcomeInformation", unit("eventOutcome", outcome))
                + link(program, "executing program")
                + link(ARCHIVE, "implementer")
                + links
                + "</event>\n";
    }

    static String agent(Agent agent) {
        return "<agent" + ROOT + ">\n"
                + identifier("agentIdentifier", "local", agent.id())
                + unit("agentName", agent.name())
                + unit("agentType", agent.type())
                + unit("agentVersion", agent.version())
                + "</agent>\n";
    }

    String rights(String object, int year) {
        String term = group(
                "termOfGrant",
                unit("startDate", year + "-01-01"),
                unit("endDate", (year + random.nextInt(40)) + "-12-31"));
        return "<rights" + ROOT + ">\n"
                + group(
                        "rightsStatement",
                        uuid("rightsStatementIdentifier", Holding.uuid(random)),
                        unit("rightsBasis", "license"),
                        group("licenseInformation", unit("licenseTerms", "The archive may keep and show the deposit.")),
                        group("rightsGranted", unit("act", "replicate"), term),
                        group("rightsGranted", unit("act", "disseminate"), term),
                        link(object, ""))
                + "</rights>\n";
    }

    static String link(String object, String role) {
        return identifier("linkingObjectIdentifier", "UUID", object, unit("linkingObjectRole", role));
    }

    private static String link(Agent agent, String role) {
        return identifier("linkingAgentIdentifier", "local", agent.id(), unit("linkingAgentRole", role));
    }

    private static String object(String category, String id, String... units) {
        return "<object" + ROOT + TYPE + '"' + category + "\">\n" + uuid("objectIdentifier", id)
                + String.join("", units) + "</object>\n";
    }

    private static String relationship(String type, String subtype, String related) {
        return group("relationship", unit("relationshipType", type), unit("relationshipSubType", subtype), related);
    }

    private static String uuid(String name, String value) {
        return identifier(name, "UUID", value);
    }

    private static String identifier(String name, String type, String value, String... more) {
        return group(name, unit(name + "Type", type), unit(name + "Value", value), String.join("", more));
    }

    private static String group(String name, String... units) {
        return "<" + name + ">\n" + String.join("", units) + "</" + name + ">\n";
    }

    private static String unit(String name, String value) {
        return value.isEmpty() ? "" : "<" + name + ">" + value + "</" + name + ">\n";
    }
}
