package dev.stemma.read.rdf;

import dev.stemma.read.Contents;
import dev.stemma.read.DocumentReader;
import dev.stemma.read.Entity;
import dev.stemma.read.Limits;
import dev.stemma.read.Note;
import dev.stemma.read.Part;
import dev.stemma.read.Source;
import dev.stemma.read.Unreadable;
import dev.stemma.read.mets.Mets;
import dev.stemma.read.rdf.StatementTable.Role;
import dev.stemma.read.rdf.official.OfficialIdentifiers;
import dev.stemma.read.rdf.official.OfficialLines;
import dev.stemma.read.rdf.official.OfficialRdf;
import dev.stemma.read.rdf.official.OfficialView;
import dev.stemma.read.xml.EntityFinder;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/**
 * Finds the entities of an RDF document, in Stemma's vocabulary or the official one. It parses once, and can then give
 * them any number of times.
 */
public final class RdfReader implements AutoCloseable {
    private final String document;
    private final Pattern reserved;
    private final RdfNames names;
    private final List<Note> notes;
    private final StatementTable statements;
    private final SubjectIndex all;

    /** The records that the mapping makes of official RDF. */
    private final SubjectIndex mapped = new SubjectIndex(new StatementTable(), each -> each);

    private final OfficialIdentifiers identifiers;
    private long budget;
    private boolean anyRecord;
    private boolean found;
    private volatile boolean closed;
    private @Nullable Contents contents;

    private RdfReader(RdfParser parsed, String document) {
        this.document = document;
        String base = document.substring(0, document.lastIndexOf("document/"));
        reserved = Pattern.compile("urn:x-(stemma|arq):.*|" + Pattern.quote(RdfTerms.STEMMA) + ".*#.*|"
                + Pattern.quote(base) + "(links|(node|finding|problem|document)/\\p{XDigit}{16,})");
        names = new RdfNames(document);
        identifiers = new OfficialIdentifiers(document + "/id/");
        notes = parsed.notes;
        statements = parsed.statements;
        all = new SubjectIndex(statements, new RdfTerms(notes)::mend);
    }

    /** Relative IRIs and blank nodes get names under the document's IRI, which depends only on its bytes. */
    public static Contents read(Source source, RdfSyntax syntax, String document, DocumentReader.Sink sink)
            throws IOException {
        RdfReader reader = new RdfReader(RdfParser.parse(source, syntax, document + "/id/"), document);
        try {
            reader.contents = reader.readFirst(sink);
            return reader.contents;
        } finally {
            if (reader.contents == null || !reader.found) {
                reader.close();
            } else {
                source.parsed = reader;
            }
        }
    }

    private Contents readFirst(DocumentReader.Sink sink) throws IOException {
        RdfSecrets.withhold(statements);
        // One pass in document order, so that each misspelt term is reported at its first line.
        all.stream().forEach(each -> {});
        resetBudget();
        for (Node subject : each(statements.subjects())) {
            List<Statement> about = all.about(subject);
            if (RdfKinds.hasRecord(about) && RdfKinds.of(about) != null) {
                anyRecord = true;
                statements.assign(subject, Role.RECORDED);
                records(subject, sink);
            }
        }
        if (findOfficial()) {
            mapOfficial();
            long left = budget;
            official(identifiers::note);
            budget = left;
            completeOfficial(sink);
        }
        Note description = new Unreadable(0, "other-rdf", null).note();
        if (!found) {
            return new Contents(new Mets(), notes, List.of(), description);
        }
        UnreadStatements rest = new UnreadStatements(all, names, anyRecord);
        rest.sort();
        return new Contents(
                new Mets(),
                notes,
                rest.looseXml(),
                description,
                rest.statements(),
                new RdfLinks(statements, names, this::close));
    }

    public boolean canReadAgain(String asDocument) {
        return !closed && document.equals(asDocument);
    }

    /** The same entities, in the same order. */
    public Contents readAgain(DocumentReader.Sink sink) throws IOException {
        resetBudget();
        try {
            for (Node subject : each(statements.subjects())) {
                if (statements.is(subject, Role.RECORDED)) {
                    records(subject, sink);
                }
            }
            completeOfficial(sink);
        } catch (InterruptedIOException e) {
            // The consumer of the entities has failed and will never close this reader, so delete the temporary files
            // now.
            close();
            throw e;
        }
        return Objects.requireNonNull(contents);
    }

    private void resetBudget() {
        budget = Limits.ENTITY_ELEMENTS + 10L * statements.size();
    }

    /** Lets a for loop run once over a stream. Unlike a lambda, its body may throw an {@link IOException}. */
    @SuppressWarnings("StreamToIterable")
    private static Iterable<Node> each(Stream<Node> subjects) {
        return subjects::iterator;
    }

    private void records(Node subject, DocumentReader.Sink sink) throws IOException {
        List<List<Statement>> descriptions = byGraph(all.inEveryGraph(subject));
        boolean shared = descriptions.size() > 1;
        for (List<Statement> about : descriptions) {
            int line = shared ? about.get(0).line() : statements.startLine(subject);
            found = true;
            sink.accept(entity(subject, all, about, line, null, shared));
        }
    }

    /**
     * Splits a subject's statements into one description for each graph that gives its kind, since a dump of a store
     * has one graph for each document. Statements of the other graphs join the first description.
     */
    private static List<List<Statement>> byGraph(List<Statement> about) {
        Map<Node, List<Statement>> graphs = new LinkedHashMap<>();
        about.forEach(each -> graphs.computeIfAbsent(each.graph(), absent -> new ArrayList<>())
                .add(each));
        if (graphs.size() == 1) {
            return List.of(about);
        }
        List<List<Statement>> whole = new ArrayList<>();
        List<Statement> rest = new ArrayList<>();
        for (List<Statement> part : graphs.values()) {
            if (RdfKinds.hasRecord(part) && RdfKinds.of(part) != null) {
                whole.add(part);
            } else if (part.stream().anyMatch(each -> !UnreadStatements.isDerived(each.property()))) {
                rest.addAll(part);
            }
        }
        if (whole.isEmpty()) {
            return List.of(about);
        }
        whole.get(0).addAll(rest);
        return whole;
    }

    /**
     * Marks the subjects to read as official PREMIS RDF, and returns whether any uses preservation terms. In a document
     * that has Stemma records, a subject with only a type, a name and derived links is a mere mention, and is not
     * marked.
     */
    private boolean findOfficial() {
        boolean ours = false;
        for (Node subject : each(statements.subjects())) {
            List<Statement> about = statements.is(subject, Role.RECORDED)
                    ? List.of()
                    : all.from(subject).filter(OfficialView::shows).toList();
            if (about.stream().anyMatch(said -> !anyRecord || !UnreadStatements.isDerived(said.property()))) {
                statements.assign(subject, Role.OFFICIAL);
                ours = ours
                        || about.stream()
                                .anyMatch(said ->
                                        RdfSyntax.namesOurs(said.property().getURI())
                                                || (said.property().equals(Terms.TYPE)
                                                        && RdfSyntax.namesOurs(Terms.string(said.value()))));
            }
        }
        return ours;
    }

    private void mapOfficial() {
        OfficialRdf mapping = new OfficialRdf(new OfficialView(all));
        for (Node subject : each(statements.subjects().filter(each -> statements.is(each, Role.OFFICIAL)))) {
            Graph record = GraphMemFactory.createDefaultGraphSameTerm();
            mapping.record(subject, record);
            if (!record.isEmpty()) {
                record.find()
                        .forEach(each -> mapped.statements()
                                .add(
                                        new Statement(
                                                Quad.defaultGraphIRI,
                                                each.getSubject(),
                                                each.getPredicate(),
                                                each.getObject(),
                                                0),
                                        0));
                mapped.statements().assign(subject, Role.RECORDED);
            }
        }
    }

    private void official(DocumentReader.Sink sink) throws IOException {
        for (Node subject : each(mapped.statements().subjects())) {
            List<Statement> about = mapped.statements().is(subject, Role.RECORDED) ? mapped.about(subject) : List.of();
            if (!about.isEmpty() && RdfKinds.of(about) != null) {
                found = true;
                sink.accept(entity(subject, mapped, about, statements.startLine(subject), RdfKinds.OFFICIAL, false));
            }
        }
    }

    private void completeOfficial(DocumentReader.Sink sink) throws IOException {
        official(entity -> {
            identifiers.complete(entity);
            sink.accept(entity);
        });
    }

    private Entity entity(
            Node subject, SubjectIndex from, List<Statement> about, int line, @Nullable Node profile, boolean shared)
            throws IOException {
        RdfKinds.KindMatch match = Objects.requireNonNull(RdfKinds.of(about));
        if (subject.isURI() && reserved.matcher(subject.getURI()).matches()) {
            throw new Unreadable(line, "rdf-reserved", subject.getURI());
        }
        RdfRecord reader = new RdfRecord(
                from, match.standard(), names::named, (each, whole) -> take(each, whole && profile == null));
        Part record;
        try {
            record = reader.read(match.kind(), about, line);
        } catch (ParserPosition.Stop e) {
            throw new Unreadable(line, "rdf-shared", null);
        }
        List<Note> own = reader.notes;
        if (profile != null) {
            OfficialLines places = new OfficialLines(all, subject, line);
            record = places.place(record);
            own = own.stream()
                    .map(places::place)
                    .distinct()
                    .sorted(Comparator.comparing(Note::toString))
                    .toList();
        }
        RdfRecord.order(record, match.kind(), about);
        List<Node> profiles = profile == null ? RdfKinds.profiles(match.standard(), about) : List.of(profile);
        boolean nameless = profile == null
                && subject.isBlank()
                && statements.to(subject).findAny().isEmpty();
        if (nameless && contents == null) {
            statements.assign(subject, Role.NAMELESS);
        }
        return new Entity(
                match.standard(),
                match.kind(),
                EntityFinder.classes(match.standard(), match.kind(), record),
                profiles,
                record,
                List.of(),
                null,
                null,
                own,
                RdfExtras.of(
                        nameless ? null : names.named(subject),
                        about,
                        match.kind().tiedBy(),
                        profiles.contains(RdfKinds.OFFICIAL),
                        shared,
                        nameless ? UnreadStatements.about(subject, statements, names) : List.of(),
                        names::named));
    }

    /**
     * Counts a statement against the budget. Shared containers are copied into each record, so without a limit a few
     * lines could expand to any size.
     */
    private void take(Statement statement, boolean asWritten) {
        if (--budget < 0) {
            throw new ParserPosition.Stop(new Unreadable(0, "rdf-shared", null));
        }
        if (asWritten && statement.row() != 0 && contents == null) {
            statements.mark(statement.row(), StatementTable.Mark.TAKEN);
        }
    }

    /** Deletes the temporary files. */
    @Override
    public void close() {
        closed = true;
        try (statements;
                identifiers) {
            mapped.statements().close();
        }
    }
}
