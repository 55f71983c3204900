package dev.stemma.testing;

/** Small PREMIS 3 records that conform, with local identifiers. */
public final class Premis {
    public static final String V3 = "http://www.loc.gov/premis/v3";

    private Premis() {}

    public static String document(String... entities) {
        return "<premis xmlns='" + V3 + "' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' version='3.0'>\n"
                + String.join("\n", entities) + "\n</premis>";
    }

    public static String tag(String name, Object... content) {
        StringBuilder xml = new StringBuilder("<" + name + ">");
        for (Object each : content) {
            xml.append(each);
        }
        return xml + "</" + name + ">";
    }

    /** An identifier or a link. A value such as {@code UUID=…} gives its own type. */
    public static String id(String unit, String value, String... more) {
        String[] parts = value.contains("=") ? value.split("=", 2) : new String[] {"local", value};
        return tag(unit, tag(unit + "Type", parts[0]), tag(unit + "Value", parts[1]), String.join("", more));
    }

    public static String object(String category, String id, String... more) {
        return "<object xsi:type='" + category + "'>" + id("objectIdentifier", id) + String.join("", more)
                + "</object>";
    }

    public static String file(String id, String... more) {
        return sized(id, 10, more);
    }

    public static String sized(String id, long size, String... more) {
        String format = tag("format", tag("formatDesignation", tag("formatName", "TIFF")));
        // The schema wants further identifiers before the characteristics.
        StringBuilder before = new StringBuilder();
        StringBuilder after = new StringBuilder();
        for (String unit : more) {
            (after.isEmpty() && unit.startsWith("<objectIdentifier>") ? before : after).append(unit);
        }
        return object("file", id, before + tag("objectCharacteristics", tag("size", size), format) + after);
    }

    public static String relationship(String type, String subType, String other, String... more) {
        return tag(
                "relationship",
                tag("relationshipType", type),
                tag("relationshipSubType", subType),
                id("relatedObjectIdentifier", other),
                String.join("", more));
    }

    public static String hasSource(String source, String event) {
        return relationship("derivation", "has source", source, id("relatedEventIdentifier", event));
    }

    public static String event(String id, String type, String time, String... more) {
        return tag(
                "event",
                id("eventIdentifier", id),
                tag("eventType", type),
                tag("eventDateTime", time),
                String.join("", more));
    }

    public static String on(String object, String... roles) {
        return id("linkingObjectIdentifier", object, roles.length == 0 ? "" : tag("linkingObjectRole", roles[0]));
    }

    public static String by(String agent) {
        return id("linkingAgentIdentifier", agent);
    }

    public static String agent(String id, String name, String... more) {
        return tag("agent", id("agentIdentifier", id), String.join("", more), tag("agentName", name));
    }

    public static String statement(String id, String... more) {
        String licence = tag("licenseInformation", tag("licenseTerms", "Agreed"));
        return tag(
                "rights",
                tag(
                        "rightsStatement",
                        id("rightsStatementIdentifier", id),
                        tag("rightsBasis", "license"),
                        licence,
                        String.join("", more)));
    }

    public static String mets(String... content) {
        return "<m:mets xmlns:m='http://www.loc.gov/METS/' xmlns:xlink='http://www.w3.org/1999/xlink' xmlns='" + V3
                + "' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>\n" + String.join("\n", content)
                + "\n</m:mets>";
    }

    public static String amdSec(String id, String... sections) {
        return "<m:amdSec ID='" + id + "'>" + String.join("\n", sections) + "</m:amdSec>";
    }

    public static String section(String id, String entity) {
        return "<m:digiprovMD ID='" + id + "'><m:mdWrap MDTYPE='OTHER'><m:xmlData>" + entity
                + "</m:xmlData></m:mdWrap></m:digiprovMD>";
    }
}
