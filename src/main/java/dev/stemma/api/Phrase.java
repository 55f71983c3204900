package dev.stemma.api;

import java.util.function.Function;

/** One text in every language. */
public record Phrase(String en, String zh, String ja) {
    public static Phrase of(Function<Language, String> text) {
        return new Phrase(text.apply(Language.EN), text.apply(Language.ZH), text.apply(Language.JA));
    }

    public String in(Language language) {
        return switch (language) {
            case EN -> en;
            case ZH -> zh;
            case JA -> ja;
        };
    }
}
