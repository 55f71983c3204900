package dev.stemma.check;

import dev.stemma.api.Severity;
import dev.stemma.check.Flaw.Place;
import dev.stemma.graph.Iris;
import dev.stemma.read.Problem;
import dev.stemma.vocab.St;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.jena.graph.Node;

/** The rules that span documents. No result depends on the order in which the documents came. */
public final class CrossCheck {
    private static final Comparator<Place> ORDER = Comparator.<Place, String>comparing(
                    place -> place.document().getURI())
            .thenComparingInt(Place::line)
            .thenComparing(place -> String.valueOf(place.entity()));
    private static final Problem REUSED = Problem.of("identifier-clash", Severity.VIOLATION, "clash.reused");
    private static final Problem SHARED = Problem.of("identifier-clash", Severity.VIOLATION, "clash.shared");
    private static final Problem CYCLE = Problem.of("derivation-cycle", Severity.VIOLATION, "derivation-cycle");

    private static final int MANY_CLAIMS = 8;

    private final DocumentSet documentSet;

    /** Caches {@link #resolve} for an alias that many entities claim, which would otherwise take quadratic time. */
    private final Map<Node, Node> resolved = new HashMap<>();

    /** The documents must not change while this is in use. */
    public CrossCheck(DocumentSet documentSet) {
        this.documentSet = documentSet;
    }

    /** The entity that a name is a further identifier of, if there is just one; else the name itself. */
    public Node resolve(Node name) {
        Node known = resolved.get(name);
        return known != null ? known : resolve(name, documentSet.claims(name));
    }

    private Node resolve(Node name, List<Place> claims) {
        Node entity = claims.isEmpty() || !rivals(name, claims).isEmpty()
                ? name
                : Objects.requireNonNull(claims.get(0).entity());
        if (claims.size() >= MANY_CLAIMS) {
            resolved.put(name, entity);
        }
        return entity;
    }

    /** The descriptions that share a name although they are of different entities. */
    private List<Place> rivals(Node name, List<Place> claims) {
        Set<Node> documents = new HashSet<>();
        claims.forEach(claim -> documents.add(claim.document()));
        List<Place> rivals = new ArrayList<>(claims);
        documentSet.descriptions(name).stream()
                .filter(place -> documents.contains(place.document()))
                .forEach(rivals::add);
        return rivals.stream()
                        .anyMatch(place ->
                                !Objects.equals(place.entity(), rivals.get(0).entity()))
                ? rivals
                : List.of();
    }

    /** The entity's IRI, and the aliases that lead to it. */
    public List<Node> names(Node entity) {
        List<Node> names = new ArrayList<>(List.of(entity));
        documentSet.aliases(entity).stream()
                .filter(alias -> resolve(alias).equals(entity))
                .forEach(names::add);
        return names;
    }

    public boolean isMissing(Node name) {
        return !documentSet.describes(name) && !resolved.containsKey(name) && !isClaimed(name);
    }

    private boolean isClaimed(Node name) {
        List<Place> claims = documentSet.claims(name);
        if (claims.size() >= MANY_CLAIMS) {
            resolve(name, claims);
        }
        return !claims.isEmpty();
    }

    public boolean lacks(Node entity, Node link) {
        return names(entity).stream().noneMatch(name -> documentSet.hasLink(name, link));
    }

    public boolean holds(Pending pending) {
        return pending.condition().equals(St.AWAITS)
                ? isMissing(pending.wanted())
                : lacks(Objects.requireNonNull(pending.flaw().place().entity()), pending.wanted());
    }

    public List<Flaw> clashes(Node name) {
        List<Place> claims = documentSet.claims(name);
        List<Flaw> flaws = claims.isEmpty() ? new ArrayList<>() : shared(rivals(name, claims), name);
        Node entity = resolve(name, claims);
        if (documentSet.canClash(name)
                && (!entity.equals(name) || documentSet.descriptions(name).size() > 1)) {
            Map<Place, List<UnchangingValue>> values = new HashMap<>(documentSet.unchanging(name));
            values.putAll(entity.equals(name) ? Map.of() : documentSet.unchanging(entity));
            flaws.addAll(contradictions(values));
        }
        return flaws;
    }

    private static List<Flaw> shared(List<Place> rivals, Node name) {
        Map<Node, List<Place>> byDocument = new LinkedHashMap<>();
        List<Place> all = rivals.stream().sorted(ORDER).toList();
        all.forEach(place -> byDocument
                .computeIfAbsent(place.document(), absent -> new ArrayList<>())
                .add(place));
        List<Flaw> flaws = new ArrayList<>();
        String value = Iris.valueOf(name);
        for (List<Place> together : byDocument.values()) {
            for (Place place : together) {
                Place other = (together.size() > 1 ? together : all)
                        .stream()
                                .filter(rival -> !Objects.equals(rival.entity(), place.entity()))
                                .findFirst()
                                .orElse(place);
                flaws.add(new Flaw(together.size() > 1 ? REUSED : SHARED, place, value, other));
            }
        }
        return flaws;
    }

    static List<Flaw> contradictions(Map<Place, List<UnchangingValue>> places) {
        Map<List<UnchangingValue>, List<Place>> versions = new LinkedHashMap<>();
        places.keySet().stream()
                .sorted(ORDER)
                .forEach(place -> versions.computeIfAbsent(
                                places.getOrDefault(place, List.of()), absent -> new ArrayList<>())
                        .add(place));
        List<Flaw> flaws = new ArrayList<>();
        versions.forEach((these, here) -> flaws.addAll(contradictions(these, here, versions)));
        return flaws;
    }

    /** A clash for each place in {@code here}, if some other version of the entity contradicts its values. */
    public static List<Flaw> contradictions(
            List<UnchangingValue> these, List<Place> here, Map<List<UnchangingValue>, List<Place>> versions) {
        for (Map.Entry<List<UnchangingValue>, List<Place>> others : versions.entrySet()) {
            UnchangingValue one = UnchangingValue.contradicted(these, others.getKey());
            if (one != null) {
                Problem problem = Problem.of(
                                "identifier-clash",
                                Severity.VIOLATION,
                                "clash.value",
                                one.unit().title())
                        .about(one.unit());
                String values = one.written() + " ≠ "
                        + one.comparable(others.getKey()).get(0).written();
                return here.stream()
                        .map(place -> new Flaw(
                                problem, place, values, others.getValue().get(0)))
                        .toList();
            }
        }
        return List.of();
    }

    /** For a description of an entity that derives from itself. */
    public static Flaw cycle(Place place) {
        return new Flaw(CYCLE, place, null, null);
    }

    /** Calls back for each start and each of their ancestors, with its flaws if it derives from itself. */
    public void cycles(Collection<Node> starts, BiConsumer<Node, List<Flaw>> each) {
        Cycles.find(
                starts,
                this::sources,
                (member, cyclic) -> each.accept(
                        member,
                        cyclic
                                ? documentSet.descriptions(member).stream()
                                        .map(CrossCheck::cycle)
                                        .toList()
                                : List.of()));
    }

    private Collection<Node> sources(Node entity) {
        Set<Node> sources = new LinkedHashSet<>();
        for (Node name : names(entity)) {
            for (Node source : documentSet.derivedFrom(name)) {
                sources.add(source);
                sources.add(resolve(source));
            }
        }
        return sources;
    }
}
