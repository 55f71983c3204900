package dev.stemma.describe;

import dev.stemma.read.Identifier;
import dev.stemma.text.Version;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes one PREMIS document. The schema wants objects first, then events, then agents. */
public final class Premis {
    public static final String LATEST = "premis-3.0";

    /** Each version is an agent of its own, so that {@code software-impact} can tell what a faulty one touched. */
    public static final Identifier STEMMA = new Identifier("URI", "https://w3id.org/stemma/software/" + Version.NUMBER);

    private static final Map<String, String> VERSIONS =
            Map.of(LATEST, "3.0", "premis-2.2", "2.2", "nlc", "2.1", "premis-2.0", "2.0");

    private final Writer out;
    private final String version;
    private final boolean isVersion3;

    /** Writes the XML declaration and the root's start tag at once. */
    public Premis(String profile, Writer out) throws IOException {
        this.out = out;
        this.version = Objects.requireNonNull(VERSIONS.get(profile), profile);
        this.isVersion3 = profile.equals(LATEST);
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<premis xmlns=\""
                + (isVersion3 ? "http://www.loc.gov/premis/v3" : "info:lc/xmlns/premis-v2")
                + "\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" version=\"" + version + "\">\n");
    }

    static boolean writes(String profile) {
        return VERSIONS.containsKey(profile);
    }

    /** A whole document of events by Stemma, in the latest version. */
    public static void events(List<PremisEvent> events, Writer out) throws IOException {
        Premis premis = new Premis(LATEST, out);
        for (PremisEvent each : events) {
            premis.event(each);
        }
        premis.stemma();
        premis.end();
    }

    static Xml object(String category, Identifier identifier) {
        return new Xml("object").attribute("xsi:type", category).add(Xml.identifier("objectIdentifier", identifier));
    }

    @Nullable
    Xml relationship(String type, String subType, List<Identifier> objects, @Nullable Identifier event) {
        Xml relationship = new Xml("relationship").add("relationshipType", type).add("relationshipSubType", subType);
        objects.forEach(each -> relationship.add(related("relatedObject", each)));
        return objects.isEmpty() ? null : relationship.add(event == null ? null : related("relatedEvent", event));
    }

    private Xml related(String stem, Identifier identifier) {
        return new Xml(stem + (isVersion3 ? "Identifier" : "Identification"))
                .add(stem + "IdentifierType", identifier.type())
                .add(stem + "IdentifierValue", identifier.value());
    }

    void write(Xml entity) throws IOException {
        entity.write(out);
    }

    public void event(PremisEvent event) throws IOException {
        Xml xml = new Xml("event")
                .add(Xml.identifier("eventIdentifier", event.identifier()))
                .add("eventType", event.type())
                .add("eventDateTime", event.time());
        if (isVersion3) {
            xml.add(new Xml("eventDetailInformation").add("eventDetail", event.detail()));
        } else {
            xml.add("eventDetail", event.detail());
        }
        Xml outcome = new Xml("eventOutcomeInformation").add("eventOutcome", event.outcome());
        event.notes().forEach(note -> outcome.add(new Xml("eventOutcomeDetail").add("eventOutcomeDetailNote", note)));
        xml.add(outcome);
        event.agents().forEach(link -> xml.add(link("linkingAgent", link)));
        event.objects().forEach(link -> xml.add(link("linkingObject", link)));
        write(xml);
    }

    private static Xml link(String stem, PremisEvent.Link link) {
        return Xml.identifier(stem + "Identifier", link.identifier()).add(stem + "Role", link.role());
    }

    public void stemma() throws IOException {
        agent(STEMMA, "Stemma " + Version.NUMBER, "software", Version.NUMBER);
    }

    void agent(Identifier identifier, String name, @Nullable String type, @Nullable String release) throws IOException {
        write(new Xml("agent")
                .add(Xml.identifier("agentIdentifier", identifier))
                .add("agentName", name)
                .add("agentType", type)
                .add("agentVersion", isVersion3 ? release : null));
    }

    public void end() throws IOException {
        out.write("</premis>\n");
    }
}
