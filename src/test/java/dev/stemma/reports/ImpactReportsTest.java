package dev.stemma.reports;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.by;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.object;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.relationship;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.junit.jupiter.api.Test;

class ImpactReportsTest extends WithReports {
    private static String detail(String text) {
        return tag("eventDetailInformation", tag("eventDetail", text));
    }

    @Test
    void anAgentReachesDerivativesButNotSources() {
        archive.add(
                document(stored("old"), stored("a", alias("a2"), from("old")), stored("tool"), agent("tool", "Tool")),
                document(
                        stored("b", from("a2"), from("c")),
                        stored("c", from("b")),
                        event("1", "validation", "2020", by("tool"), on("a2"), on("gone")),
                        event("2", "validation", "2020", by("tool"), on("a")),
                        event("3", "validation", "2020", by("tool")),
                        event("4", "validation", "2020", by("other"), on("old"))));
        assertThat(report("agent-impact", "object how events", "agent=tool"))
                .containsExactlyInAnyOrder(
                        "a touched 2", "gone touched 1", "unknown touched 1", "b derived 0", "c derived 0");
        assertThat(report("agent-impact", "object", "agent=other")).containsExactlyInAnyOrder("old", "a", "b", "c");
    }

    @Test
    void aLongChainIsFollowedToItsEnd() {
        archive.add(document(stored("0"), agent("tool", "Tool"), event("e", "creation", "2020", by("tool"), on("0"))));
        int length = size(20_000, 300);
        DatasetGraph dataset = archive.store().dataset();
        Node graph = St.term("chain");
        String base = archive.store().base() + "object/local/";
        dataset.executeWrite(() -> {
            for (int i = 0; i < length; i++) {
                dataset.add(graph, Terms.iri(base + (i + 1)), Terms.DERIVED_FROM, Terms.iri(base + i));
            }
        });
        assertThat(report("agent-impact", "object", "agent=tool"))
                .hasSize(length + 1)
                .contains(String.valueOf(length));
    }

    @Test
    void aVersionIsThatOfTheEventsOwnDocument() {
        String application = tag(
                "creatingApplication",
                tag("creatingApplicationName", "Tool"),
                tag("creatingApplicationVersion", "1.2"));
        archive.add(
                document(
                        agent("t", "Tool", tag("agentVersion", "1.2.1")),
                        event("1", "creation", "2020", by("t"), on("a")),
                        stored("child", from("a")),
                        stored("made", layer(0, 1, application))),
                document(
                        agent("t", "Tool", tag("agentVersion", "1.20")),
                        event("2", "creation", "2020", by("t"), on("b"))),
                document(
                        agent("n", "Tool v1.2"),
                        agent("Tool-3.1.2", "Tool"),
                        agent("v", "Tool"),
                        agent("o", "Other 1.2")),
                document(
                        event("3", "creation", "2020", by("n"), on("named")),
                        event("4", "creation", "2020", by("Tool-3.1.2"), on("c"), detail("helper 1.2")),
                        event("5", "creation", "2020", by("v"), on("vague")),
                        event("6", "creation", "2020", by("o"), on("d")),
                        event("7", "creation", "2020", on("told"), detail("program=\"tool\"; version=\"1.2\"")),
                        event("8", "creation", "2020", on("e"), detail("program=\"tool\"; version=\"152\"")),
                        event("9", "creation", "2020", by("v"), on("noted"), detail("release 1.2"))));
        assertThat(report("software-impact", "object how versionMatches", "software=tool", "version=1.2"))
                .containsExactlyInAnyOrder(
                        "a touched yes",
                        "child derived yes",
                        "made touched yes",
                        "named touched yes",
                        "told touched yes",
                        "noted touched yes",
                        "vague touched unknown");
        assertThat(report("software-impact", "object", "software=tool"))
                .contains("b", "c", "e")
                .doesNotContain("d");
        assertThat(report("software-impact", "object", "software=tool", "version=(\\[$"))
                .containsExactlyInAnyOrder("vague", "noted");
    }

    @Test
    void aVersionMayBeChinese() {
        archive.add(document(
                agent("old", "扫描工具", tag("agentVersion", "第1版")),
                agent("new", "扫描工具", tag("agentVersion", "第2版")),
                event("1", "creation", "2020", by("old"), on("a")),
                event("2", "creation", "2020", by("new"), on("b"))));
        assertThat(report("software-impact", "object versionMatches", "software=工具", "version=第2"))
                .containsExactly("b yes");
    }

    @Test
    void dependenceRunsThroughOtherEnvironments() {
        String dos = tag("environmentDesignation", tag("environmentName", "DOS"), tag("environmentVersion", "6.22"));
        String inline = tag("environment", tag("software", tag("swName", "MS-DOS")));
        archive.add(
                document(
                        object("intellectualEntity", "dos", dos, relationship("dependency", "requires", "pc")),
                        object("intellectualEntity", "editor", relationship("dependency", "requires", "dos")),
                        stored("letter", relationship("dependency", "requires", "editor")),
                        stored("pdf", from("letter"))),
                document(stored("older", inline)).replace("http://www.loc.gov/premis/v3", "info:lc/xmlns/premis-v2"));
        assertThat(report("dependents", "object how", "environment=DOS"))
                .containsExactly("editor direct", "letter indirect");
        assertThat(report("dependents-by-name", "object versionMatches", "environment=dos", "version=6"))
                .containsExactly("editor yes", "letter yes", "older unknown");
        assertThat(report("dependents-by-name", "object", "environment=dos", "version=5"))
                .containsExactly("older");
    }
}
