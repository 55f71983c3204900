package dev.stemma.describe.website;

import dev.stemma.describe.Premis;
import dev.stemma.describe.PremisEvent;
import dev.stemma.describe.Xml;
import dev.stemma.describe.website.WebsiteFacts.Named;
import dev.stemma.read.Identifier;
import dev.stemma.text.Version;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One document of the web-archive profile. Linked agents, software, environments and sites are written once, at its
 * end.
 */
final class WebsiteDocument {
    /** Stands for a mandatory value that nobody gave. */
    static final String UNKNOWN = "unknown";

    // As in "Wget/1.21 (linux-gnu)", "Heritrix/@VERSION@ http://..." and "Webrecorder Platform v3.7".
    private static final Pattern RELEASE =
            Pattern.compile("([^/:(]+?)(?:[/ ]v?([0-9][^\\s,;()]*)|/@VERSION@)(?:[\\s,;(].*)?");

    private final Writer out;
    private final Set<Identifier> written = new HashSet<>();
    private final Map<String, Xml> linked = new LinkedHashMap<>();

    WebsiteDocument(Writer out) throws IOException {
        this.out = out;
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<records>\n");
    }

    /** Writes each entity once, even if the user gave its path twice. */
    void write(Identifier identifier, Xml entity) throws IOException {
        if (written.add(identifier)) {
            entity.write(out);
        }
    }

    void end() throws IOException {
        for (Xml entity : linked.values()) {
            entity.write(out);
        }
        out.write("</records>\n");
    }

    static Xml object(String element, String category, Identifier identifier) {
        return new Xml(element)
                .add(Xml.identifier("objectIdentifier", identifier))
                .add("objectCategory", category);
    }

    static Xml relationship(String type, @Nullable String subType, Identifier object) {
        return new Xml("relationship")
                .add("relationshipType", type)
                .add("relationshipSubType", subType)
                .add("relatedObjectIdentifierType", object.type())
                .add("relatedObjectIdentifierValue", object.value());
    }

    static Xml activity(String element, Identifier identifier, String title, String type, String start, String end) {
        return new Xml(element)
                .add(Xml.identifier("activityIdentifier", identifier))
                .add("activityTitle", title)
                .add("activityType", type)
                .add("activityStartDateTime", start)
                .add("activityEndDateTime", end);
    }

    /** The profile has no unit for an event's outcome, so the outcome is written as the first result note. */
    void write(PremisEvent event) throws IOException {
        Xml before = new Xml("beforeActivity");
        event.objects().forEach(link -> before.add(Xml.identifier("linkingObjectIdentifier", link.identifier())));
        Xml after = new Xml("afterActivity").add("activityResultNote", event.outcome());
        event.notes().forEach(note -> after.add("activityResultNote", note));
        String platform = System.getProperty("os.name") + " " + System.getProperty("os.arch") + ", Java "
                + Runtime.version().feature();
        activity("ActivityEntity", event.identifier(), event.type(), event.type(), event.time(), event.time())
                .add("activityDetail", detail(event))
                .add(before)
                .add(new Xml("onActivity")
                        .add(software(Premis.STEMMA, "Stemma", Version.NUMBER))
                        .add(environment(Named.here("environment", platform))))
                .add(after)
                .write(out);
    }

    /** A timeline shows an event's detail but not its notes, so a warning or a failure is repeated in the detail. */
    private static @Nullable String detail(PremisEvent event) {
        return PremisEvent.SUCCESS.equals(event.outcome())
                ? event.detail()
                : event.detail() + " (" + event.outcome() + "): "
                        + String.join("; ", event.notes().stream().limit(3).toList());
    }

    Xml software(@Nullable Named given) {
        Named software = given == null ? Named.here("software", UNKNOWN) : given;
        if (software.elsewhere()) {
            return Xml.identifier("linkingSoftwareIdentifier", software.identifier());
        }
        Matcher release = RELEASE.matcher(software.name());
        return release.matches()
                ? software(software.identifier(), release.group(1), release.group(2))
                : software(software.identifier(), software.name(), null);
    }

    private Xml software(Identifier identifier, String name, @Nullable String version) {
        linked.computeIfAbsent(
                "software " + identifier,
                key -> new Xml("SoftwareEntity")
                        .add(Xml.identifier("softwareIdentifier", identifier))
                        .add("softwareName", name)
                        .add("softwareVersion", version)
                        .add("softwareType", name.equals(UNKNOWN) ? UNKNOWN : "utility software"));
        return Xml.identifier("linkingSoftwareIdentifier", identifier);
    }

    Xml environment(@Nullable Named given) {
        Named environment = given == null ? Named.here("environment", UNKNOWN) : given;
        Identifier identifier = environment.identifier();
        if (!environment.elsewhere()) {
            linked.computeIfAbsent(
                    "environment " + identifier,
                    key -> new Xml("EnvironmentEntity").add(Xml.identifier("environmentIdentifier", identifier)));
        }
        return Xml.identifier("linkingEnvironmentIdentifier", identifier);
    }

    /** An AgencyEntity would need an address and a date of registration, so this is a plain agent. */
    Xml agency(Named agency) {
        Identifier identifier = agency.identifier();
        if (!agency.elsewhere()) {
            linked.computeIfAbsent(
                    "agency " + identifier,
                    key -> new Xml("AgentEntity")
                            .add(Xml.identifier("agentIdentifier", identifier))
                            .add("agentName", agency.name())
                            .add("agentType", "organization"));
        }
        return Xml.identifier("linkingAgentIdentifier", identifier);
    }

    /** Makes the representation a part of the site, and gives the relationship that says so. */
    Xml partOf(Named site, Identifier representation) {
        Identifier identifier = site.identifier();
        if (!site.elsewhere()) {
            linked.computeIfAbsent(
                            "site " + identifier,
                            key -> object("IntellectualEntity", "intellectual entity", identifier))
                    .add(relationship("structural", null, representation));
        }
        return relationship("structural", "is part of", identifier);
    }
}
