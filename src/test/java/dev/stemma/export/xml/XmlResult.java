package dev.stemma.export.xml;

import dev.stemma.api.ExportLoss;
import dev.stemma.api.Language;
import dev.stemma.export.Exporter;
import dev.stemma.export.Losses;
import dev.stemma.query.Graphs;
import dev.stemma.query.engine.SameAnswers;
import dev.stemma.render.LossText;
import dev.stemma.testing.Archive;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.xml.sax.InputSource;

/** An export's text, and each of its losses as reason and unit. */
public record XmlResult(String xml, Losses losses) {
    public static XmlResult of(Archive archive, String profile, Node... entities) {
        return of(archive.graphs(), profile, entities);
    }

    public static XmlResult of(Graphs graphs, String profile, Node... entities) {
        StringWriter out = new StringWriter();
        try {
            Losses losses = Exporter.write(graphs, profile, List.of(entities), out);
            return new XmlResult(out.toString(), losses);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void assertSameAs(XmlResult expected) {
        SameAnswers.same(lines(), expected.lines());
    }

    private List<String> lines() {
        return Stream.concat(Stream.of(xml.split("\n", -1)), LossText.lines(losses.all(), Language.EN).stream())
                .toList();
    }

    public List<String> told() {
        return losses.all().stream()
                .map(loss -> loss.reason() + " " + loss.unit())
                .toList();
    }

    public List<String> listed(ExportLoss.Reason reason) {
        return losses.all().stream()
                .filter(loss -> loss.reason() == reason)
                .map(ExportLoss::unit)
                .toList();
    }

    public List<String> errors(String version) {
        return XmlChecks.errors(xml, version);
    }

    public List<String> values() {
        return XmlChecks.leaves(new InputSource(new StringReader(xml))).stream()
                .map(leaf -> leaf.getTextContent().strip())
                .toList();
    }

    /** Without prefixes and layout, to compare with the text of a fixture. */
    String plain() {
        return xml.replace("premis:", "").replaceAll(">\\s+<", "><");
    }
}
