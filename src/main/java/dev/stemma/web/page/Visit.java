package dev.stemma.web.page;

import dev.stemma.api.Language;
import dev.stemma.api.Phrase;
import dev.stemma.render.Words;
import dev.stemma.text.Messages;
import dev.stemma.vocab.Terms;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One request for a page: its language, and how to link from it.
 *
 * @param base the store's base URL
 * @param path the path that was asked for, after the base and its slash
 * @param parameters the first value of each parameter
 */
public record Visit(Language language, String base, String path, Map<String, String> parameters, boolean published) {
    private static final Messages MESSAGES = new Messages("page");

    /** The base URL's path. A link that starts with it works through a proxy and without one. */
    public static String root(String base) {
        return URI.create(URI.create(base).toASCIIString()).getRawPath();
    }

    /** A text that all pages share. */
    public String text(String key, Object... arguments) {
        return MESSAGES.text(language, key, arguments);
    }

    public String text(Phrase phrase) {
        return phrase.in(language);
    }

    public String number(long number) {
        return Words.number(number);
    }

    public String parameter(String name) {
        return parameters.getOrDefault(name, "");
    }

    /** A link to a route, such as {@code link("search", "q", text)}. It keeps the language that the user chose. */
    public String link(String route, String... namesAndValues) {
        Map<String, String> query = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            query.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        if (hasChosenLanguage()) {
            query.putIfAbsent("lang", language.tag());
        }
        return url(route, query);
    }

    /** True if the URL has a {@code lang} parameter, which forms must then pass on. */
    public boolean hasChosenLanguage() {
        return parameters.containsKey("lang");
    }

    /** This page with one parameter changed. */
    public String with(String name, String value) {
        Map<String, String> query = new LinkedHashMap<>(parameters);
        query.put(name, value);
        return url(path, query);
    }

    /** Whether the store answers for this IRI. The terms of vocabularies are shown as text. */
    public boolean hasPage(String iri) {
        return !iri.isEmpty() && (iri.startsWith(base) || !Terms.isVocabulary(iri));
    }

    /** The page of an IRI for which {@link #hasPage} holds. */
    public String pageOf(String iri, String... namesAndValues) {
        return link(Addresses.of(base, iri), namesAndValues);
    }

    /** A file in {@code dev/stemma/assets}. */
    public String asset(String name) {
        return root(base) + "assets/" + name;
    }

    private String url(String route, Map<String, String> query) {
        return root(base)
                + route
                + query.entrySet().stream()
                        .map(entry -> encode(entry.getKey()) + "=" + encode(entry.getValue()))
                        .collect(Collectors.joining("&", query.isEmpty() ? "" : "?", ""));
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
