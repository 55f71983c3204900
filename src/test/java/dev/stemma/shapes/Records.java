package dev.stemma.shapes;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Writes PREMIS XML straight from a dictionary's table, so that it owes nothing to the shapes under test. */
final class Records {
    /** The identifier of the object, event, agent and statement that all links point to. */
    static final String LINKED = "linked";

    private static final Map<String, String> VALUES = Map.of(
            "compositionLevel", "0",
            "size", "1024",
            "messageDigestAlgorithm", "MD5",
            "messageDigest", "9e107d9d372bb6826bd81d3542a419d6",
            "signatureMethod", "RSA-SHA256",
            "relationshipType", "structural",
            "relationshipSubType", "has sibling",
            "rightsBasis", "copyright",
            "copyrightJurisdiction", "jp");

    private final List<Row> rows;
    private final String root;

    Records(String profile, List<Row> rows) {
        this.rows = rows;
        String version = profile.equals("nlc") ? "2.1" : profile.substring("premis-".length());
        String namespace = version.equals("3.0") ? "http://www.loc.gov/premis/v3" : "info:lc/xmlns/premis-v2";
        this.root = "<premis xmlns='%s' version='%s'>\n".formatted(namespace, version);
    }

    /** A document of one entity, in which each unit is written as often as {@code times} says. */
    String document(String entity, String category, String id, ToIntFunction<Row> times) {
        StringBuilder xml = new StringBuilder(root).append("<%s>\n".formatted(entity));
        write(xml, List.of(entity), category, id, times);
        return xml.append("</%s>\n</premis>\n".formatted(entity)).toString();
    }

    private void write(StringBuilder xml, List<String> parent, String category, String id, ToIntFunction<Row> times) {
        for (Row row : rows) {
            for (int n = 0; row.parent().equals(parent) && n < times.applyAsInt(row); n++) {
                xml.append('<').append(row.element()).append('>');
                if (row.kind().equals("container")) {
                    write(xml, row.path(), category, n == 0 ? id : id + "-again", times);
                } else {
                    xml.append(value(row, category, id));
                }
                xml.append("</").append(row.element()).append(">\n");
            }
        }
    }

    private static String value(Row row, String category, String id) {
        String name = row.element();
        if (name.equals("objectCategory")) {
            return category.replace("intellectual", "intellectual entity");
        } else if (name.endsWith("IdentifierValue")) {
            return name.startsWith("linking") || name.startsWith("related") ? LINKED : id;
        } else if (name.endsWith("Sequence")) {
            return "1";
        }
        return switch (row.kind()) {
            case "date" -> "2020-04-01";
            case "extension" -> "<note xmlns='urn:example:house'>text</note>";
            default -> VALUES.getOrDefault(name, "local");
        };
    }
}
