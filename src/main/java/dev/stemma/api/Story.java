package dev.stemma.api;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that the store says of where something came from and what became of it. The lists are flat, in a fixed order
 * and, but for the {@code cuts}, complete whatever their size; summarising is left to whoever shows them.
 *
 * @param ancestors what the subject came from, nearest first, each once. Never the subject, even in a loop
 * @param descendants what came from the subject, likewise. For an event or an agent: from what that generated
 * @param steps each derivation that leads to the subject or away from it, once
 * @param wholes what the subject is part of, what that is part of, and so on: nearest first
 * @param parts the subject's parts, their parts, and so on. The parts of one whole are in sequence order
 * @param relations the subject's relationships that are neither a derivation nor a part
 * @param events the timeline. For an object, the events on it and its ancestors; for an agent, its events; for an
 *     event, itself. Those with no readable time come last
 * @param touched for an event or an agent, the objects of those events
 */
public record Story(
        Entity subject,
        List<Relative> ancestors,
        List<Relative> descendants,
        List<Step> steps,
        List<Part> wholes,
        List<Part> parts,
        List<Relation> relations,
        List<Event> events,
        List<Entity> touched,
        List<Clash> clashes,
        Cuts cuts) {

    /** A part of a story that can be cut short. */
    public enum Section {
        ANCESTORS,
        DESCENDANTS,
        /** The events behind the steps. */
        STEPS,
        WHOLES,
        PARTS,
        RELATIONS,
        EVENTS,
        TOUCHED
    }

    /**
     * Where an outline stopped reading. What a cut list holds is true, but need not be the first or the latest.
     *
     * @param events the IRIs of the events that have more links or values than were read
     */
    public record Cuts(Set<Section> sections, Set<String> events) {
        public static final Cuts NONE = new Cuts(Set.of(), Set.of());

        public boolean has(Section section) {
            return sections.contains(section);
        }
    }

    /** Where something is stated: the document's IRI, its path, and the line on which the stating entity starts. */
    public record Place(
            String document, String file, @Nullable Integer line) {}

    /** Narrowest first: an entity that is of several kinds is told as the first. */
    public enum Kind {
        GROUP,
        COLLECTION,
        ENVIRONMENT,
        SOFTWARE,
        FILE,
        REPRESENTATION,
        BITSTREAM,
        INTELLECTUAL_ENTITY,
        OBJECT,
        EVENT,
        AGENT,
        RIGHTS_STATEMENT,
        REGULATION,
        ACCESS,
        /** A physical thing, which another catalogue describes. A chain ends at it, and does not break. */
        ARTEFACT,
        /** Linked to but not described, so that the chain breaks off here. */
        UNDESCRIBED
    }

    /**
     * An entity, or the target of a link that reaches none. Compare two by their IRIs: an agent's name may differ from
     * one event to the next.
     *
     * @param id the identifier's value as written; empty if it has none
     * @param name its label; failing that, the identifier
     * @param clash whether an identifier clash touches it, or several entities answer to this link
     */
    public record Entity(String iri, String id, String name, Kind kind, boolean clash, List<Place> describedIn) {
        public boolean described() {
            return kind != Kind.UNDESCRIBED;
        }
    }

    /** The depth is the least number of steps from the subject. */
    public record Relative(Entity entity, int depth) {}

    /**
     * One derivation.
     *
     * @param events those that the relationship names, or else that used the source and generated the result
     * @param madeBy only where there are no such events: those that generated the result. They may not have used the
     *     source
     * @param loop whether the source also derives from the result
     */
    public record Step(
            Entity source, Entity result, List<Event> events, List<Event> madeBy, boolean loop, List<Place> statedIn) {}

    /** The sequence is as written. In a loop, the whole is also a part of the part. */
    public record Part(Entity whole, Entity part, @Nullable String sequence, boolean loop, List<Place> statedIn) {}

    /** A relationship as {@code from} states it, with its type and subtype as written. */
    public record Relation(Entity from, String type, String subType, Entity to, List<Place> statedIn) {}

    /** A value as written, with the IRI and labels of the concept that it names, if it is recognised. */
    public record Wording(String written, @Nullable String concept, Map<Language, String> labels) {
        public String in(Language language) {
            return labels.getOrDefault(language, written);
        }
    }

    /**
     * An event. One that is only linked to has no type, date or time.
     *
     * @param title its own name, in the standards that give events one
     * @param date as written
     * @param objects those of the story that it touched; for an event on the subject itself, all that it touched
     */
    public record Event(
            Entity entity,
            @Nullable String title,
            @Nullable Wording type,
            @Nullable String date,
            @Nullable Instant time,
            @Nullable Instant endTime,
            List<Wording> outcomes,
            List<String> details,
            List<String> administrators,
            List<Link> objects,
            List<Link> agents,
            List<Link> environments,
            List<Link> regulations) {}

    /** What an event did with an object. Neither is set where the role is not known, or it is no object. */
    public record Link(Entity entity, boolean used, boolean generated, List<Place> statedIn) {}

    /** An identifier clash that the story rests on, with the finding's message and the places that disagree. */
    public record Clash(Entity entity, Map<Language, String> message, List<Place> places) {}
}
