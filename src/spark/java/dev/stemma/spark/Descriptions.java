package dev.stemma.spark;

import dev.stemma.check.Flaw.Place;
import dev.stemma.check.UnchangingValue;
import dev.stemma.graph.Described;
import dev.stemma.read.Part;
import dev.stemma.spark.Fact.Kind;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** What one document says of each entity, as far as the rules that span documents need it. */
final class Descriptions {
    private static final class Description {
        int line;

        @Nullable
        String sheet;

        @Nullable
        String id;

        @Nullable
        String holder;

        List<UnchangingValue> values = List.of();
        List<Node> aliases = List.of();

        /** Only for RDF, where several graphs may each add to one entity's record. */
        @Nullable
        Part record;
    }

    private final Node document;
    private final Map<Node, Description> entities = new LinkedHashMap<>();
    private final Set<Node> claimed = new HashSet<>();

    Descriptions(Node document) {
        this.document = document;
    }

    void add(Described described) {
        Description description = entities.computeIfAbsent(described.iri(), absent -> new Description());
        for (Triple triple : described.derived()) {
            if (triple.getSubject().equals(described.iri())) {
                note(description, triple.getPredicate(), triple.getObject());
            }
        }
        if (described.repeat()) {
            return;
        }
        Part record = described.entity().record();
        if (described.entity().stated().iri() != null) {
            Part merged = Objects.requireNonNullElseGet(description.record, () -> new Part(0));
            merged.arcs().addAll(record.arcs());
            description.record = merged;
        } else {
            description.values = UnchangingValue.in(record);
        }
    }

    private void note(Description description, Node property, Node value) {
        if (property.equals(St.LINE)) {
            description.line = Integer.parseInt(Terms.string(value));
        } else if (property.equals(St.SHEET)) {
            description.sheet = Terms.string(value);
        } else if (property.equals(Terms.IDENTIFIER)) {
            description.id = ObjectUtils.min(description.id, Terms.string(value));
        } else if (property.equals(Terms.TYPE) && UnchangingValue.holders().contains(value)) {
            description.holder = value.getURI();
        } else if (property.equals(St.ALIAS)) {
            description.aliases = description.aliases.isEmpty() ? new ArrayList<>(1) : description.aliases;
            description.aliases.add(value);
            claimed.add(value);
        }
    }

    /** Gives a finding the identifier that the graph has for its entity. */
    Fact identify(Fact fact) {
        Description description =
                fact.kind() == Kind.LINK || fact.subject() == null ? null : entities.get(Terms.iri(fact.subject()));
        return fact.withId(description == null ? null : description.id);
    }

    Iterator<Fact> facts() {
        return Iter.flatMap(entities.entrySet().iterator(), each -> facts(each.getKey(), each.getValue()));
    }

    private Iterator<Fact> facts(Node entity, Description description) {
        Place place = new Place(document, description.sheet, description.line, entity, description.id);
        List<UnchangingValue> values =
                description.record == null ? description.values : UnchangingValue.in(description.record);
        List<Fact> facts = new ArrayList<>();
        facts.add(Fact.at(Kind.DESCRIBED, place, description.holder, values.isEmpty() ? null : Codec.json(values)));
        description.aliases.forEach(alias -> facts.add(Fact.at(Kind.CLAIM, place, alias.getURI(), null)));
        if (claimed.contains(entity)) {
            // Another entity of this document claims its IRI as an alias, so it must count as a claimant too.
            facts.add(Fact.at(Kind.CLAIM, place, entity.getURI(), null));
        }
        return facts.iterator();
    }
}
