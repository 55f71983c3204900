package dev.stemma.check;

import dev.stemma.check.Flaw.Place;
import dev.stemma.check.PackedTexts.Tuple;
import dev.stemma.graph.Described;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Documents that are checked without a store. Only a few packed facts of each entity are kept, not its record. */
final class MemoryDocumentSet implements DocumentSet {
    private static final List<Node> LINKS = List.copyOf(Vocabulary.get().links());

    // A tuple starts with its subject's IRI. Then comes a link's target, or else a place and, from this index, values.
    private static final int FIRST_VALUE = 6;

    /** A fact about one IRI, keyed by its 128-bit hash to save memory. Facts about one IRI form a linked list. */
    private static final class Fact {
        final long high;
        final long low;

        /** A bit for each of the backbone links that start at the name. */
        int links;

        @Nullable
        PackedTexts texts;

        int index;

        @Nullable
        Fact earlier;

        Fact(Node name) {
            ByteBuffer digest =
                    ByteBuffer.wrap(DigestUtils.sha256(name.toString().getBytes(StandardCharsets.UTF_8)));
            high = digest.getLong();
            low = digest.getLong();
        }

        List<Tuple> tuples() {
            List<Tuple> tuples = new ArrayList<>(1);
            for (Fact at = this; at != null && at.texts != null; at = at.earlier) {
                tuples.add(at.texts.get(at.index));
            }
            Collections.reverse(tuples);
            return tuples;
        }

        Node name() {
            return Terms.iri(Objects.requireNonNull(texts).get(index).text(0));
        }

        /** Takes over a later chain of facts on the same name. */
        Fact absorb(Fact later) {
            links |= later.links;
            if (later.texts == null) {
                return this;
            }
            Fact end = later;
            while (end.earlier != null) {
                end = end.earlier;
            }
            end.earlier = texts == null ? null : this;
            later.links = links;
            return later;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Fact fact && high == fact.high && low == fact.low;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(low);
        }
    }

    // In the order of the documents, in which packed texts are quickest to read.
    private final Map<Fact, Fact> descriptions = new LinkedHashMap<>();
    private final Map<Fact, Fact> claims = new LinkedHashMap<>();
    private final Map<Fact, Fact> aliases = new LinkedHashMap<>();
    private final Map<Fact, Fact> sources = new LinkedHashMap<>();
    private final PackedTexts texts = new PackedTexts();

    void add(Described described, Node document) {
        Fact own = new Fact(described.iri());
        for (Triple triple : described.derived()) {
            Node property = triple.getPredicate();
            Node subject = triple.getSubject();
            Node object = triple.getObject();
            if (property.equals(St.LINE)) {
                List<UnchangingValue> values =
                        UnchangingValue.in(described.entity().record());
                own.texts = texts;
                own.index = addPlace(described.iri(), described, document, values);
            } else if (property.equals(St.ALIAS)) {
                put(claims, object, addPlace(object, described, document, List.of()));
                put(aliases, subject, texts.add(subject.getURI(), object.getURI()));
            } else if (property.equals(Terms.DERIVED_FROM)) {
                put(sources, subject, texts.add(subject.getURI(), object.getURI()));
            }
            if (bit(property) != 0 && subject.equals(described.iri())) {
                own.links |= bit(property);
            } else if (bit(property) != 0) {
                Fact other = new Fact(subject);
                other.links = bit(property);
                descriptions.merge(other, other, Fact::absorb);
            }
        }
        descriptions.merge(own, own, Fact::absorb);
    }

    private static int bit(Node property) {
        int index = LINKS.indexOf(property);
        if (index >= Integer.SIZE) {
            throw new IllegalStateException("The ontology has more than " + Integer.SIZE + " backbone links");
        }
        return index < 0 ? 0 : 1 << index;
    }

    private int addPlace(Node name, Described described, Node document, List<UnchangingValue> values) {
        @Nullable String[] tuple = new String[FIRST_VALUE + 3 * values.size()];
        tuple[0] = name.getURI();
        tuple[1] = document.getURI();
        tuple[2] = described.entity().sheet();
        tuple[3] = String.valueOf(described.entity().record().line());
        tuple[4] = name.equals(described.iri()) ? null : described.iri().getURI();
        tuple[5] = described.id();
        int at = FIRST_VALUE;
        for (UnchangingValue value : values) {
            tuple[at++] = value.unit().property().getURI();
            tuple[at++] = value.context();
            tuple[at++] = value.written();
        }
        return texts.add(tuple);
    }

    private static Place place(Tuple tuple) {
        Node entity = Terms.iri(Objects.requireNonNullElse(tuple.optional(4), tuple.text(0)));
        return new Place(Terms.iri(tuple.text(1)), tuple.optional(2), tuple.number(3), entity, tuple.optional(5));
    }

    private void put(Map<Fact, Fact> facts, Node name, int index) {
        Fact fact = new Fact(name);
        fact.texts = texts;
        fact.index = index;
        facts.merge(fact, fact, Fact::absorb);
    }

    private static List<Tuple> tuples(Map<Fact, Fact> facts, Node name) {
        Fact fact = facts.isEmpty() ? null : facts.get(new Fact(name));
        return fact == null ? List.of() : fact.tuples();
    }

    /** Empties the other set into this one, so that a large document is never held twice. */
    void take(MemoryDocumentSet other) {
        move(other.descriptions, descriptions);
        move(other.claims, claims);
        move(other.aliases, aliases);
        move(other.sources, sources);
    }

    private static void move(Map<Fact, Fact> from, Map<Fact, Fact> to) {
        for (Iterator<Fact> each = from.values().iterator(); each.hasNext(); each.remove()) {
            Fact fact = each.next();
            to.merge(fact, fact, Fact::absorb);
        }
    }

    /** Every name that can have a clash, once. */
    Stream<Node> contested() {
        return Stream.concat(
                        claims.values().stream(),
                        descriptions.values().stream()
                                .filter(fact -> fact.earlier != null && !claims.containsKey(fact)))
                .map(Fact::name);
    }

    /** Every cycle passes through one of these. */
    Set<Node> sources() {
        return ends(sources.values().stream().flatMap(fact -> fact.tuples().stream()));
    }

    private static Set<Node> ends(Stream<Tuple> links) {
        return links.map(link -> Terms.iri(link.text(1))).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    public boolean describes(Node entity) {
        Fact fact = descriptions.get(new Fact(entity));
        return fact != null && fact.texts != null;
    }

    // The same bytes may have been given under several paths.
    @Override
    public List<Place> descriptions(Node entity) {
        return tuples(descriptions, entity).stream()
                .map(MemoryDocumentSet::place)
                .distinct()
                .toList();
    }

    @Override
    public boolean canClash(Node entity) {
        return describes(entity);
    }

    @Override
    public Map<Place, List<UnchangingValue>> unchanging(Node entity) {
        Map<Place, List<UnchangingValue>> all = new HashMap<>();
        for (Tuple tuple : tuples(descriptions, entity)) {
            List<UnchangingValue> values = new ArrayList<>();
            for (int at = FIRST_VALUE; at < tuple.texts().size(); at += 3) {
                values.add(UnchangingValue.of(Terms.iri(tuple.text(at)), tuple.text(at + 1), tuple.text(at + 2)));
            }
            all.put(place(tuple), values);
        }
        return all;
    }

    @Override
    public List<Place> claims(Node name) {
        return tuples(claims, name).stream()
                .map(MemoryDocumentSet::place)
                .distinct()
                .toList();
    }

    @Override
    public Collection<Node> aliases(Node entity) {
        return ends(tuples(aliases, entity).stream());
    }

    @Override
    public Collection<Node> derivedFrom(Node entity) {
        return ends(tuples(sources, entity).stream());
    }

    @Override
    public boolean hasLink(Node subject, Node link) {
        Fact fact = descriptions.get(new Fact(subject));
        return fact != null && (fact.links & bit(link)) != 0;
    }
}
