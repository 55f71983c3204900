package dev.stemma.durability;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.by;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.tag;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * A generated document.
 *
 * @param values the SHA-256 of each identifier and note in it, which the graph must give back
 */
record Deposit(String name, String xml, String sha256, Set<String> values, boolean conforms) {
    /** TDB2 buffers 128 kB of terms, and an import of more than 5,000 triples is packed and not inserted. */
    static Deposit generate(String name, int number, boolean conforms, Random random) {
        int size = random.nextInt(10);
        int files = size == 0 ? 400 : 1 + random.nextInt(5);
        int notes = size > 5 || !conforms ? 8 + random.nextInt(40) : random.nextInt(2);
        List<String> values = new ArrayList<>(List.of("agent-" + number, "event-" + number));
        List<String> entities = new ArrayList<>();
        for (int i = 0; i < files; i++) {
            values.add("file-" + number + "-" + i);
            entities.add(file("file-" + number + "-" + i));
        }
        // A link to another document, present or not, gives the links between documents something to do.
        String links = by("agent-" + number) + on("file-" + number + "-0") + on("file-" + (number - 1) + "-0");
        entities.add(
                conforms
                        ? event("event-" + number, "ingestion", "2024-01-01", links)
                        : tag("event", id("eventIdentifier", "event-" + number), tag("eventType", "ingestion"), links));
        StringBuilder noted = new StringBuilder();
        for (int i = 0; i < notes; i++) {
            byte[] bytes = new byte[5_000 + random.nextInt(10_000)];
            random.nextBytes(bytes);
            values.add(HexFormat.of().formatHex(bytes));
            noted.append(tag("agentNote", values.get(values.size() - 1)));
        }
        entities.add(agent("agent-" + number, "Agent").replace("</agent>", noted + "</agent>"));
        String xml = document(entities.toArray(String[]::new));
        Set<String> digests = new HashSet<>();
        values.forEach(value -> digests.add(DigestUtils.sha256Hex(value)));
        return new Deposit(name, xml, DigestUtils.sha256Hex(xml.getBytes(UTF_8)), digests, conforms);
    }

    @Override
    public String toString() {
        return name + " (" + xml.length() / 1000 + " kB" + (conforms ? ")" : ", with a violation)");
    }
}
