package dev.stemma.reports;

import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.object;
import static dev.stemma.testing.Premis.relationship;
import static dev.stemma.testing.Premis.tag;

import dev.stemma.testing.Contract;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** Runs shipped reports, and writes the parts of records that they read. */
public abstract class WithReports extends Contract {
    /** The chosen columns of each row, in the report's order, with IRIs and paths as their last part. */
    public List<String> report(String name, String columns, String... settings) {
        Map<String, String> values = new HashMap<>();
        Stream.of(settings).map(each -> each.split("=", 2)).forEach(each -> values.put(each[0], each[1]));
        return new ReportRun(Reports.named(name), values).rows(archive.graphs(), rows -> {
            List<String> lines = new ArrayList<>();
            rows.forEachRemaining(row -> lines.add(Stream.of(columns.split(" "))
                    .map(column -> cell(column, row.get(column)))
                    .collect(Collectors.joining(" "))));
            return lines;
        });
    }

    private static String cell(String column, Node value) {
        if (value == null) {
            return "-";
        }
        String text = Terms.string(value);
        return value.isURI() || column.endsWith("File") ? text.replaceAll(".*/", "") : text;
    }

    static String stored(String id, String... more) {
        return object("file", id, more);
    }

    static String layer(int level, Object size, String... more) {
        return tag("objectCharacteristics", tag("compositionLevel", level), tag("size", size), String.join("", more));
    }

    static String format(String name, String version, String key) {
        return tag(
                "format",
                tag("formatDesignation", tag("formatName", name), tag("formatVersion", version)),
                tag("formatRegistry", tag("formatRegistryKey", key)));
    }

    static String digest(String algorithm, String value) {
        return tag("fixity", tag("messageDigestAlgorithm", algorithm), tag("messageDigest", value));
    }

    static String at(String address, String medium) {
        return tag(
                "storage", tag("contentLocation", tag("contentLocationValue", address)), tag("storageMedium", medium));
    }

    static String outcome(String wording) {
        return tag("eventOutcomeInformation", tag("eventOutcome", wording));
    }

    static String alias(String value) {
        return id("objectIdentifier", value);
    }

    static String partOf(String whole) {
        return relationship("structural", "is part of", whole);
    }

    static String hasPart(String part) {
        return relationship("structural", "has part", part);
    }

    static String from(String source) {
        return relationship("derivation", "has source", source);
    }
}
