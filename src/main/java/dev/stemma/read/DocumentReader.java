package dev.stemma.read;

import dev.stemma.api.Severity;
import dev.stemma.files.FileEntry;
import dev.stemma.read.rdf.RdfReader;
import dev.stemma.read.rdf.RdfSyntax;
import dev.stemma.read.table.Tables;
import dev.stemma.read.xml.Element;
import dev.stemma.read.xml.EntityFinder;
import dev.stemma.read.xml.XmlStream;
import dev.stemma.vocab.Vocabulary;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the entities of one document, one at a time, in the order written. */
public final class DocumentReader {
    @FunctionalInterface
    public interface Sink {
        void accept(Entity entity) throws IOException;
    }

    private static final Pattern NAMES = Pattern.compile("<[\\w:]+|xmlns[^=>]{0,50}=\\s*[\"'][^\"']*");

    private DocumentReader() {}

    public enum Look {
        OTHER,
        /** XML or RDF, which may hold metadata further on. */
        XML,
        /** A document whose start names METS or a standard that is read. */
        METADATA
    }

    /** Looks only at the start, so that content files in a folder cost next to nothing. */
    public static Look look(FileEntry file) throws IOException {
        String text = RdfSyntax.start(file);
        RdfSyntax syntax = RdfSyntax.of(text);
        if (syntax != null && syntax != RdfSyntax.RDF_XML) {
            // Only RDF that names the vocabularies early, or is small, is parsed.
            boolean small = file.size() <= Source.SMALL;
            return RdfSyntax.namesOurs(text) ? Look.METADATA : small ? Look.XML : Look.OTHER;
        }
        try (StrictReader reader = StrictReader.open(file)) {
            if (!reader.startsWithMarkup()) {
                return Tables.isOurs(file) ? Look.METADATA : Look.OTHER;
            }
            char[] start = new char[4096];
            Matcher names = NAMES.matcher(new String(start, 0, reader.read(start)));
            while (names.find()) {
                String name = names.group();
                if (name.toLowerCase(Locale.ROOT).contains("mets")
                        || Vocabulary.get().standards().stream().anyMatch(standard -> standard.claims(name))) {
                    return Look.METADATA;
                }
            }
            return Look.XML;
        } catch (Unreadable e) {
            return Tables.isOurs(file) ? Look.METADATA : Look.OTHER;
        }
    }

    /** A table in a legacy encoding may start with bytes that are no UTF-8. */
    static boolean isMarkup(FileEntry file) throws IOException {
        try (StrictReader reader = StrictReader.open(file)) {
            return reader.startsWithMarkup();
        } catch (Unreadable e) {
            if ("bytes".equals(e.getMessage())) {
                return false;
            }
            throw e;
        }
    }

    /** The profile that the user chose tells which standard a table's headers are from. The IRI is the document's. */
    public static Contents read(Source source, @Nullable String profile, String iri, Sink sink) throws IOException {
        RdfReader parsed = source.parsed;
        if (parsed != null && parsed.canReadAgain(iri)) {
            return parsed.readAgain(sink);
        }
        String start = RdfSyntax.start(source);
        RdfSyntax syntax = RdfSyntax.of(start);
        if (syntax == null) {
            return readElements(source, profile, new EntityFinder(sink));
        }
        if (syntax != RdfSyntax.RDF_XML) {
            return RdfReader.read(source, syntax, iri, sink);
        }
        // RDF/XML that wraps entities in XML is read as XML. This pass also holds it to the limits of XML.
        boolean[] wraps = {false};
        EntityFinder finder = new EntityFinder(entity -> {
            wraps[0] = true;
            sink.accept(entity);
        });
        finder.inRdf = true;
        Contents asXml = readElements(source, profile, finder);
        try {
            return wraps[0] || !asXml.looseXml().isEmpty() || finder.mets.seen()
                    ? asXml
                    : RdfReader.read(source, syntax, iri, sink);
        } catch (Unreadable e) {
            if (RdfSyntax.namesOurs(start)) {
                throw e;
            }
            return asXml;
        }
    }

    private static Contents readElements(Source source, @Nullable String profile, EntityFinder finder)
            throws IOException {
        if (!isMarkup(source)) {
            if (!Tables.read(source, profile, finder)) {
                throw source.size() == 0 ? new Unreadable(0, "empty", null) : new Unreadable(1, "not-xml", null);
            }
            return new Contents(finder.mets, finder.notes, finder.looseXml, new Unreadable(0, "no-rows", null).note());
        }
        try (StrictReader reader = StrictReader.open(source)) {
            String doubt = reader.encoding().doubt();
            if (doubt != null) {
                finder.notes.add(new Note(Problem.of("encoding", Severity.WARNING, "encoding"), 1, doubt));
            }
            XmlStream.read(reader, finder);
            return new Contents(finder.mets, finder.notes, finder.looseXml, describe(finder));
        }
    }

    private static Note describe(EntityFinder finder) {
        Element root = finder.root;
        String name = root == null ? "" : "<" + root.name + "> " + root.namespace;
        return finder.mets.seen()
                ? new Unreadable(0, "plain-mets", finder.mets.types()).note()
                : new Unreadable(0, "other-xml", name.strip()).note();
    }
}
