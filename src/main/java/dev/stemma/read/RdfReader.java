package dev.stemma.read;

import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/** Finds the entities of an RDF document, in Stemma's vocabulary or the official one. */
final class RdfReader {
    private final String document;
    private final Pattern reserved;
    private final DocumentReader.Sink sink;
    private final Map<Node, Integer> lines;
    private final List<Note> notes;
    private final List<Statement> written;
    private final Descriptions all;
    private final Set<Node> values = new HashSet<>();
    private final Set<Node> recorded = new HashSet<>();
    private final Set<Triple> taken = new HashSet<>();
    private long room;
    private boolean found;

    private RdfReader(RdfParser parsed, String document, DocumentReader.Sink sink) {
        this.document = document;
        this.sink = sink;
        String base = document.substring(0, document.lastIndexOf("document/"));
        reserved = Pattern.compile("urn:x-(stemma|arq):.*|" + Pattern.quote(RdfTerms.STEMMA) + ".*#.*|"
                + Pattern.quote(base) + "(links|(node|finding|problem|document)/\\p{XDigit}{16,})");
        lines = parsed.lines;
        notes = parsed.notes;
        written = RdfSecrets.withhold(parsed.statements);
        parsed.statements.clear();
        RdfTerms terms = new RdfTerms(notes);
        all = Descriptions.of(written.stream().map(terms::mend).toList());
        written.stream().map(Statement::value).filter(Node::isBlank).forEach(values::add);
        room = Limits.ENTITY_ELEMENTS + 10L * written.size();
    }

    /** Relative IRIs and blank nodes get names under the document's IRI, which depends only on its bytes. */
    static Contents read(Source source, RdfSyntax syntax, String document, DocumentReader.Sink sink)
            throws IOException {
        RdfReader reader = new RdfReader(RdfParser.parse(source, syntax, document + "/id/"), document, sink);
        reader.records();
        reader.official();
        Leftovers rest = new Leftovers(reader.all, reader.recorded, reader.taken, reader::name);
        if (reader.found) {
            rest.sort(reader.written);
        }
        return new Contents(
                new Mets(),
                reader.notes,
                rest.kept,
                new Unreadable(0, "other-rdf", null).note(),
                rest.statements(),
                rest.links);
    }

    private Node name(Node node) {
        return node.isBlank() ? Terms.iri(document + "/blank/" + node.getBlankNodeLabel()) : node;
    }

    private void records() throws IOException {
        for (Map.Entry<Node, List<Statement>> each : all.bySubject().entrySet()) {
            Node subject = each.getKey();
            if (RdfKinds.hasRecord(each.getValue()) && RdfKinds.of(each.getValue()) != null) {
                recorded.add(subject);
                List<List<Statement>> descriptions = byGraph(each.getValue());
                for (List<Statement> about : descriptions) {
                    int line = descriptions.size() == 1
                            ? lines.getOrDefault(subject, 1)
                            : about.get(0).line();
                    accept(entity(subject, all, about, line, null));
                }
            }
        }
    }

    /** Each graph that gives an entity's kind is a description of its own, as each document of a store is. */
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
            } else if (part.stream().anyMatch(each -> !Leftovers.isDerived(each.property()))) {
                rest.addAll(part);
            }
        }
        if (whole.isEmpty()) {
            return List.of(about);
        }
        whole.get(0).addAll(rest);
        return whole;
    }

    /** Beside records, a subject with no more than a kind, a name and backbone links is only mentioned. */
    private void official() throws IOException {
        Graph official = GraphMemFactory.createDefaultGraphSameTerm();
        boolean ours = false;
        for (Map.Entry<Node, List<Statement>> each : all.bySubject().entrySet()) {
            List<Statement> about = each.getValue();
            if (recorded.isEmpty()
                    || (!recorded.contains(each.getKey())
                            && about.stream()
                                    .anyMatch(said -> !Leftovers.isDerived(said.property())
                                            && !said.property().getURI().startsWith(RdfTerms.STEMMA)))) {
                for (Statement said : about) {
                    if (!said.property().getURI().startsWith(RdfTerms.STEMMA)) {
                        official.add(said.triple());
                        ours = ours
                                || RdfSyntax.namesOurs(said.property().getURI())
                                || (said.property().equals(Terms.TYPE)
                                        && RdfSyntax.namesOurs(Terms.string(said.value())));
                    }
                }
            }
        }
        if (!ours) {
            return;
        }
        Descriptions made = Descriptions.of(OfficialRdf.toRecords(official).stream()
                .map(each -> new Statement(
                        Quad.defaultGraphIRI, each.getSubject(), each.getPredicate(), each.getObject(), 0))
                .toList());
        List<Node> subjects = made.bySubject().keySet().stream()
                .filter(subject -> !recorded.contains(subject) && RdfKinds.of(made.about(subject)) != null)
                .sorted(Comparator.<Node, Integer>comparing(subject -> lines.getOrDefault(subject, 1))
                        .thenComparing(subject -> subject.toString()))
                .toList();
        List<Entity> entities = new ArrayList<>();
        for (Node subject : subjects) {
            entities.add(entity(subject, made, made.about(subject), lines.getOrDefault(subject, 1), RdfKinds.OFFICIAL));
        }
        OfficialIdentifiers.complete(entities, document + "/id/");
        for (Entity entity : entities) {
            accept(entity);
        }
    }

    private void accept(Entity entity) throws IOException {
        found = true;
        sink.accept(entity);
    }

    private Entity entity(Node subject, Descriptions from, List<Statement> about, int line, @Nullable Node profile)
            throws IOException {
        RdfKinds.Meant meant = Objects.requireNonNull(RdfKinds.of(about));
        if (subject.isURI() && reserved.matcher(subject.getURI()).matches()) {
            throw new Unreadable(line, "rdf-reserved", subject.getURI());
        }
        RdfRecord reader = new RdfRecord(from, meant.standard(), this::name, each -> take(each, profile == null));
        Part record;
        try {
            record = reader.read(meant.kind(), about, line);
        } catch (RdfPlace.Stop e) {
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
        RdfRecord.order(record, meant.kind(), about);
        List<Node> profiles = profile == null ? RdfKinds.profiles(meant.standard(), about) : List.of(profile);
        boolean nameless = profile == null && subject.isBlank() && !values.contains(subject);
        return new Entity(
                meant.standard(),
                meant.kind(),
                EntityFinder.classes(meant.standard(), meant.kind(), record),
                profiles,
                record,
                List.of(),
                null,
                null,
                own,
                Stated.of(
                        nameless ? null : name(subject),
                        about,
                        meant.kind().tiedBy(),
                        profiles.contains(RdfKinds.OFFICIAL),
                        this::name));
    }

    /** Containers that share containers could make a record of any size out of a few lines. */
    private void take(Statement statement, boolean asWritten) {
        if (--room < 0) {
            throw new RdfPlace.Stop(new Unreadable(0, "rdf-shared", null));
        }
        if (asWritten) {
            taken.add(statement.triple());
        }
    }
}
