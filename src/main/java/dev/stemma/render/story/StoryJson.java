package dev.stemma.render.story;

import com.google.gson.stream.JsonWriter;
import dev.stemma.api.Language;
import dev.stemma.api.Story;
import dev.stemma.api.Story.Entity;
import dev.stemma.api.Story.Event;
import dev.stemma.api.Story.Link;
import dev.stemma.api.Story.Part;
import dev.stemma.api.Story.Place;
import dev.stemma.api.Story.Relative;
import dev.stemma.api.Story.Step;
import dev.stemma.api.Story.Wording;
import dev.stemma.render.Json;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.commons.io.function.IOConsumer;

/** A whole story as flat lists, so that no reader has to recurse. */
record StoryJson(JsonWriter json, Language language) {
    void write(Story story) throws IOException {
        object("subject", story.subject(), this::described);
        array("ancestors", story.ancestors(), this::relative);
        array("descendants", story.descendants(), this::relative);
        array("steps", story.steps(), this::step);
        array("wholes", story.wholes(), this::part);
        array("parts", story.parts(), this::part);
        array("relationships", story.relations(), relation -> {
            object("from", relation.from(), this::entity);
            json.name("type").value(relation.type());
            json.name("subType").value(relation.subType());
            object("to", relation.to(), this::entity);
            places("statedIn", relation.statedIn());
        });
        array("events", story.events(), event -> {
            event(event);
            Json.strings(json, "details", event.details());
            array("objects", event.objects(), link -> {
                link(link);
                json.name("used").value(link.used());
                json.name("generated").value(link.generated());
            });
        });
        array("touched", story.touched(), this::described);
        array("clashes", story.clashes(), clash -> {
            entity(clash.entity());
            json.name("message").value(clash.message().get(language));
            places("places", clash.places());
        });
    }

    private void entity(Entity entity) throws IOException {
        json.name("id").value(entity.id());
        json.name("iri").value(entity.iri().isEmpty() ? null : entity.iri());
        json.name("name").value(entity.name());
        json.name("kind").value(entity.described() ? StoryPhrases.key(entity.kind()) : null);
        json.name("described").value(!entity.describedIn().isEmpty());
        json.name("clash").value(entity.clash());
    }

    private void described(Entity entity) throws IOException {
        entity(entity);
        places("describedIn", entity.describedIn());
    }

    private void relative(Relative relative) throws IOException {
        described(relative.entity());
        json.name("depth").value(relative.depth());
    }

    private void step(Step step) throws IOException {
        object("source", step.source(), this::entity);
        object("result", step.result(), this::entity);
        array("events", step.events(), this::event);
        array("madeBy", step.madeBy(), this::event);
        json.name("loop").value(step.loop());
        places("statedIn", step.statedIn());
    }

    private void part(Part part) throws IOException {
        object("whole", part.whole(), this::entity);
        object("part", part.part(), this::entity);
        json.name("sequence").value(part.sequence());
        json.name("loop").value(part.loop());
        places("statedIn", part.statedIn());
    }

    private void event(Event event) throws IOException {
        Wording type = event.type();
        described(event.entity());
        json.name("title").value(event.title());
        json.name("type").value(type == null ? null : type.written());
        json.name("typeConcept").value(type == null ? null : type.concept());
        json.name("typeLabel").value(type == null ? null : type.in(language));
        json.name("date").value(event.date());
        json.name("time").value(Objects.toString(event.time(), null));
        json.name("endTime").value(Objects.toString(event.endTime(), null));
        array("outcomes", event.outcomes(), outcome -> {
            json.name("outcome").value(outcome.written());
            json.name("concept").value(outcome.concept());
            json.name("label").value(outcome.in(language));
        });
        Json.strings(json, "administrators", event.administrators());
        array("agents", event.agents(), this::link);
        array("environments", event.environments(), this::link);
        array("regulations", event.regulations(), this::link);
    }

    private void link(Link link) throws IOException {
        entity(link.entity());
        places("statedIn", link.statedIn());
    }

    private void places(String name, List<Place> places) throws IOException {
        array(name, places, place -> {
            json.name("document").value(place.document());
            json.name("file").value(place.file());
            json.name("line").value(place.line());
        });
    }

    private <T> void object(String name, T item, IOConsumer<T> members) throws IOException {
        json.name(name).beginObject();
        members.accept(item);
        json.endObject();
    }

    private <T> void array(String name, List<T> items, IOConsumer<T> members) throws IOException {
        Json.objects(json, name, items, members);
    }
}
