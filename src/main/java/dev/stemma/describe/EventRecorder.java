package dev.stemma.describe;

import dev.stemma.api.Attribution;
import dev.stemma.api.EventRequest;
import dev.stemma.api.ImportResult;
import dev.stemma.api.Options;
import dev.stemma.api.Phrase;
import dev.stemma.api.RecordedEvent;
import dev.stemma.api.RefusedException;
import dev.stemma.export.xml.XmlTag;
import dev.stemma.provenance.Provenance;
import dev.stemma.query.Graphs;
import dev.stemma.query.Ids;
import dev.stemma.query.Question;
import dev.stemma.read.Identifier;
import dev.stemma.store.StoreAccess;
import dev.stemma.vocab.DateReading;
import dev.stemma.vocab.Dates;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Adds one event to a store, as a PREMIS document of its own. */
public final class EventRecorder {
    private static final String LOC = "http://id.loc.gov/vocabulary/preservation/";

    private final Graphs graphs;
    private final Map<String, Address> linked = new LinkedHashMap<>();
    private final Map<Identifier, String> newAgents = new LinkedHashMap<>();

    private EventRecorder(Graphs graphs) {
        this.graphs = graphs;
    }

    /** Makes the checks that need no store. */
    public static void check(EventRequest request) {
        Map<String, List<String>> given = new LinkedHashMap<>();
        given.put("--type", List.of(request.type()));
        given.put("--object", request.objects());
        given.put("--source", request.sources());
        given.put("--result", request.results());
        given.put("--agent", request.agents());
        given.put("--outcome", Stream.ofNullable(request.outcome()).toList());
        // An unset shell variable must not leave a gap in the record.
        given.forEach((option, values) -> require(values.stream().noneMatch(String::isBlank), "missing-value", option));
        require(
                !(request.objects().isEmpty()
                        && request.sources().isEmpty()
                        && request.results().isEmpty()),
                "record.no-object");
        String time = request.time();
        require(time == null || Dates.read(time) instanceof DateReading.Span, "record.bad-time", String.valueOf(time));
        require(
                Stream.of(
                                Stream.of(request.type(), request.outcome(), request.detail(), request.agentType()),
                                request.notes().stream(),
                                request.agents().stream())
                        .flatMap(texts -> texts)
                        .allMatch(text -> text == null || text.codePoints().allMatch(XmlTag::holds)),
                "record.control");
    }

    private static void require(boolean holds, String otherwise, Object... arguments) {
        if (!holds) {
            throw new RefusedException(Describer.CLI_MESSAGES.phrase(otherwise, arguments)::in);
        }
    }

    /** Throws, and records nothing, if an ID matches no entity or several. */
    public static RecordedEvent record(StoreAccess store, EventRequest request, Options options, Attribution by) {
        if (request.sources().size() > 1 && request.results().size() > 1) {
            throw refusal("record.which-source");
        }
        return new EventRecorder(Graphs.of(store)).run(store, request, options, by);
    }

    private RecordedEvent run(StoreAccess store, EventRequest request, Options options, Attribution by) {
        Map<Node, Identifier> sources = objects(request.sources());
        Map<Node, Identifier> results = objects(request.results());
        refuseLoops(sources, results);
        List<PremisEvent.Link> objects = new ArrayList<>();
        objects(request.objects()).forEach((entity, identifier) -> {
            if (!sources.containsKey(entity) && !results.containsKey(entity)) {
                objects.add(new PremisEvent.Link(identifier, null));
            }
        });
        sources.values().forEach(each -> objects.add(new PremisEvent.Link(each, "source")));
        results.values().forEach(each -> objects.add(new PremisEvent.Link(each, "outcome")));
        List<PremisEvent.Link> agents = request.agents().stream()
                .map(this::agent)
                .distinct()
                .map(each -> new PremisEvent.Link(each, null))
                .toList();
        Identifier id = PremisEvent.newIdentifier();
        PremisEvent event = new PremisEvent(
                id,
                request.type(),
                Objects.requireNonNullElse(request.time(), PremisEvent.written(Instant.now())),
                request.detail(),
                request.outcome(),
                request.notes(),
                agents,
                objects);
        ImportResult result = Deposit.into(store, "record:" + id.value(), scope(), options, by, out -> {
            Premis premis = new Premis(Premis.LATEST, out);
            for (Map.Entry<Node, Identifier> made :
                    sources.isEmpty() ? Map.<Node, Identifier>of().entrySet() : results.entrySet()) {
                premis.write(RestatedObject.of(graphs, made.getKey(), made.getValue())
                        .add(premis.relationship("derivation", "has source", List.copyOf(sources.values()), id)));
            }
            premis.event(event);
            for (Map.Entry<Identifier, String> agent : newAgents.entrySet()) {
                premis.agent(agent.getKey(), agent.getValue(), request.agentType(), null);
            }
            premis.end();
        });
        List<Phrase> notices = Stream.concat(
                        unrecognised("--type", "eventType", request.type()),
                        unrecognised("--outcome", "eventOutcome", request.outcome()))
                .toList();
        return new RecordedEvent(id.value(), Ids.resolve(graphs, id.value()).getURI(), notices, result.findings());
    }

    private static Stream<Phrase> unrecognised(String option, String scheme, @Nullable String wording) {
        return Stream.ofNullable(wording)
                .filter(text -> Vocabulary.get().wordings().concept(Terms.iri(LOC + scheme), text) == null)
                .map(text -> Describer.CLI_MESSAGES.phrase("record.unrecognised", option, text));
    }

    private Map<Node, Identifier> objects(List<String> ids) {
        Map<Node, Identifier> objects = new LinkedHashMap<>();
        for (String id : ids) {
            List<Node> found = Ids.candidates(graphs, id, Terms.OBJECT);
            if (found.isEmpty()) {
                throw refusal("record.not-object", id);
            }
            // A file name means the current version of the file, not one that it superseded.
            List<Node> current = new ArrayList<>(found);
            graphs.rows(Question.shipped("capture/superseded"), Map.of("object", found))
                    .forEach(row -> current.remove(row.get("old")));
            Node entity = Ids.only(graphs, id, current.isEmpty() ? found : current);
            objects.put(entity, link(id, entity));
        }
        return objects;
    }

    /** An unknown name creates an agent. Its identifier is derived from the name, so it is the same each time. */
    private Identifier agent(String id) {
        List<Node> found = Ids.candidates(graphs, id, Terms.iri("http://www.loc.gov/premis/rdf/v3/Agent"));
        if (found.isEmpty()) {
            found =
                    graphs
                            .rows(Question.shipped("capture/agents"), Map.of("name", List.of(Terms.text(id.strip()))))
                            .stream()
                            .map(row -> row.get("entity"))
                            .toList();
        }
        if (!found.isEmpty()) {
            return link(id, Ids.only(graphs, id, found));
        }
        Identifier made = Describer.derived(Stream.of("agent", id.strip()));
        newAgents.put(made, id.strip());
        return made;
    }

    private Identifier link(String id, Node entity) {
        Address address = Address.of(graphs, List.of(entity)).get(entity);
        if (address == null) {
            throw refusal("record.no-event", id);
        }
        if (!address.isGlobal()) {
            linked.put(id, address);
        }
        return address.identifier();
    }

    private List<String> scope() {
        Map<List<String>, String> scopes = new LinkedHashMap<>();
        linked.forEach((id, address) -> scopes.putIfAbsent(address.scope(), id));
        if (scopes.size() > 1) {
            throw refusal("record.scopes", scopes.values().toArray());
        }
        return scopes.keySet().stream().findFirst().orElse(List.of());
    }

    private void refuseLoops(Map<Node, Identifier> sources, Map<Node, Identifier> results) {
        for (Node source : results.isEmpty() ? Set.<Node>of() : sources.keySet()) {
            Set<String> above = new HashSet<>(Set.of(source.getURI()));
            Provenance.of(graphs, source.getURI())
                    .ancestors()
                    .forEach(each -> above.add(each.entity().iri()));
            for (Node result : results.keySet()) {
                if (above.contains(result.getURI())) {
                    throw refusal("record.cycle", result.getURI(), source.getURI());
                }
            }
        }
    }

    private static RefusedException refusal(String key, Object... arguments) {
        return new RefusedException(Describer.MESSAGES.phrase(key, arguments)::in);
    }
}
