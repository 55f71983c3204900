package dev.stemma.publish;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.stemma.api.Language;
import dev.stemma.api.RefusedException;
import dev.stemma.api.Verdict.Decision;
import dev.stemma.text.Messages;
import dev.stemma.vocab.DataFiles;
import dev.stemma.vocab.Vocabulary;
import dev.stemma.vocab.Wordings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** What to withhold: {@code queries/publish/policy.json}, with any keys that the user's file replaces. */
public final class Policy {
    private static final Messages MESSAGES = new Messages("publish");
    private static final int LARGEST = 1 << 20;

    private final JsonObject values = JsonParser.parseString(DataFiles.text("queries/publish/policy.json"))
            .getAsJsonObject();

    private Policy() {}

    public static Policy defaults() {
        return new Policy();
    }

    /** A key or a value that is not understood is refused, since ignoring it could publish too much. */
    public static Policy read(Path file) {
        Language language = Language.of(Locale.getDefault());
        Policy policy = new Policy();
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > LARGEST) {
                throw new JsonParseException(MESSAGES.text(language, "policy.no-file"));
            }
            if (!(JsonParser.parseString(Files.readString(file)) instanceof JsonObject given)) {
                throw new JsonParseException(MESSAGES.text(language, "policy.no-object"));
            }
            given.asMap().forEach((key, value) -> policy.set(key, value, language));
            policy.check(language);
            return policy;
        } catch (IOException | JsonParseException e) {
            throw new RefusedException(MESSAGES.text(language, "policy.bad", file, String.valueOf(e.getMessage())), e);
        }
    }

    private void set(String key, JsonElement value, Language language) {
        if (!values.has(key)) {
            throw new JsonParseException(
                    MESSAGES.text(language, "policy.key", key, String.join(", ", values.keySet())));
        }
        if (!form(value).equals(form(values.get(key)))) {
            throw new JsonParseException(MESSAGES.text(language, "policy.value", key, value));
        }
        values.add(key, value);
    }

    private static String form(JsonElement value) {
        if (value.isJsonArray()) {
            return value.getAsJsonArray().asList().stream()
                            .allMatch(each -> form(each).equals("text"))
                    ? "list"
                    : "";
        }
        if (!value.isJsonPrimitive()) {
            return "";
        }
        if (value.getAsJsonPrimitive().isBoolean()) {
            return "flag";
        }
        return value.getAsJsonPrimitive().isString()
                        && !Wordings.key(value.getAsString()).isEmpty()
                ? "text"
                : "";
    }

    private void check(Language language) {
        if (highestRank() == 0) {
            throw new JsonParseException(
                    MESSAGES.text(language, "policy.value", "highestLevel", values.get("highestLevel")));
        }
        for (String level : list("ranking")) {
            if (level.contains("<") || level.contains("＜")) {
                throw new JsonParseException(MESSAGES.text(language, "policy.value", "ranking", level));
            }
        }
        for (String decision : list("decisions")) {
            if (Stream.of(Decision.values()).noneMatch(each -> each.key().equals(decision))) {
                throw new JsonParseException(MESSAGES.text(language, "policy.value", "decisions", decision));
            }
        }
        for (String key : List.of("units", "personalUnits", "contactUnits")) {
            for (String name : list(key)) {
                if (Vocabulary.get().unit(Role.term(name)) == null) {
                    throw new JsonParseException(MESSAGES.text(language, "policy.value", key, name));
                }
                if (Role.of("indispensable").contains(Role.term(name))) {
                    throw new JsonParseException(MESSAGES.text(language, "policy.indispensable", name));
                }
            }
        }
    }

    /** As the report {@code access} counts: the lowest level is 1. */
    int highestRank() {
        return list("ranking").indexOf(values.get("highestLevel").getAsString()) + 1;
    }

    boolean flag(String key) {
        return values.get(key).getAsBoolean();
    }

    List<String> list(String key) {
        return values.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    Set<Node> units(String key) {
        return list(key).stream().map(Role::term).collect(Collectors.toSet());
    }
}
