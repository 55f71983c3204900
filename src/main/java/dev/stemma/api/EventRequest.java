package dev.stemma.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An event to record. Start from {@link #of}. Objects and agents are IDs, as {@link Store#provenance} takes them.
 *
 * @param time a date, a time or an interval in ISO 8601; absent for now
 * @param notes the details of its outcome
 * @param agents a name that the store does not know makes a new agent
 * @param agentType the type of those new agents
 * @param sources objects that it used. Each of the {@code results} is recorded as derived from them
 */
public record EventRequest(
        String type,
        @Nullable String time,
        @Nullable String detail,
        @Nullable String outcome,
        List<String> notes,
        List<String> agents,
        @Nullable String agentType,
        List<String> objects,
        List<String> sources,
        List<String> results) {
    public static EventRequest of(String type) {
        return new EventRequest(type, null, null, null, List.of(), List.of(), null, List.of(), List.of(), List.of());
    }

    public EventRequest withTime(@Nullable String value) {
        return new EventRequest(type, value, detail, outcome, notes, agents, agentType, objects, sources, results);
    }

    public EventRequest withDetail(@Nullable String value) {
        return new EventRequest(type, time, value, outcome, notes, agents, agentType, objects, sources, results);
    }

    public EventRequest withOutcome(@Nullable String value) {
        return new EventRequest(type, time, detail, value, notes, agents, agentType, objects, sources, results);
    }

    public EventRequest withNotes(List<String> values) {
        return new EventRequest(
                type, time, detail, outcome, List.copyOf(values), agents, agentType, objects, sources, results);
    }

    public EventRequest withAgents(List<String> values) {
        return new EventRequest(
                type, time, detail, outcome, notes, List.copyOf(values), agentType, objects, sources, results);
    }

    public EventRequest withAgentType(@Nullable String value) {
        return new EventRequest(type, time, detail, outcome, notes, agents, value, objects, sources, results);
    }

    public EventRequest withObjects(List<String> values) {
        return new EventRequest(
                type, time, detail, outcome, notes, agents, agentType, List.copyOf(values), sources, results);
    }

    public EventRequest withSources(List<String> values) {
        return new EventRequest(
                type, time, detail, outcome, notes, agents, agentType, objects, List.copyOf(values), results);
    }

    public EventRequest withResults(List<String> values) {
        return new EventRequest(
                type, time, detail, outcome, notes, agents, agentType, objects, sources, List.copyOf(values));
    }
}
