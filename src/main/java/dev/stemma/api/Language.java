package dev.stemma.api;

import java.util.Locale;

/** The languages of findings and labels. */
public enum Language {
    EN,
    ZH,
    JA;

    /** The language of a locale, or English for any other. */
    public static Language of(Locale locale) {
        return switch (locale.getLanguage()) {
            case "zh" -> ZH;
            case "ja" -> JA;
            default -> EN;
        };
    }

    /** The BCP 47 tag. */
    public String tag() {
        return name().toLowerCase(Locale.ROOT);
    }
}
