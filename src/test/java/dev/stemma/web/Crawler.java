package dev.stemma.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpResponse;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Follows every link, IRI and GET form of a server, in the formats by turns, and notes where markers show. */
final class Crawler {
    static final List<String> TYPES = List.of(
            "text/html", "text/turtle", "application/ld+json", "application/n-triples", "application/rdf+xml", "*/*");
    private static final List<String> LANGUAGES = List.of("en", "zh", "ja");
    private static final Pattern LINK = Pattern.compile("\\b(?:href|src)=\"([^\"#]+)");
    private static final Pattern FORM = Pattern.compile("(?s)<form\\b([^>]*)>(.*?)</form>");
    private static final Pattern ACTION = Pattern.compile("action=\"([^\"#]*)");
    private static final Pattern FIELD = Pattern.compile("<input\\b(?![^>]*value=\"[^\"])[^>]*\\bname=\"([^\"]+)\"");
    private static final Pattern ESCAPES = Pattern.compile("[%~]\\p{XDigit}{2}(?:[%~]\\p{XDigit}{2})*+");
    private static final int MOST_ROUTES = 5000;

    /** Each marker, with the first request that showed it. */
    final Map<String, String> found = new TreeMap<>();

    /** Each route, with the statuses that it gave. */
    final Map<String, Set<Integer>> statuses = new TreeMap<>();

    private final Served served;
    private final List<Pattern> markers;
    private final Pattern iri;
    private final List<String> words;
    private final Deque<String> queue = new ArrayDeque<>();

    /** The markers are regular expressions in lower case. The words are typed into the empty fields of forms. */
    Crawler(Served served, List<String> markers, List<String> words, List<String> types, Collection<String> routes) {
        this.served = served;
        // One pattern with alternatives is many times slower.
        this.markers = markers.stream().map(Pattern::compile).toList();
        this.words = words;
        iri = Pattern.compile("<" + Pattern.quote(served.store().base()) + "([^>#\\s]*)>");
        routes.forEach(this::add);
        while (!queue.isEmpty()) {
            String route = queue.remove();
            // Only a route that negotiates has other formats. The vocabularies are large, and come from no store.
            for (String type : route.matches("(ontology|shapes).*") ? types.subList(0, 1) : turn(types)) {
                if (!visit(route, type).headers().allValues("Vary").toString().matches(".*Accept\\b(?!-).*")) {
                    break;
                }
            }
        }
    }

    /** The page, and one other type in turn: all others are written from the same triples. */
    private List<String> turn(List<String> types) {
        return List.of(types.get(0), types.get(1 + queue.size() % (types.size() - 1)));
    }

    private void add(String route) {
        // The languages take turns, by header.
        boolean sameTriples =
                route.matches("[^?]*/.*[?&]format=(jsonld|ntriples|xml|dot)") && route.hashCode() % 8 != 0;
        if (!route.matches(".*[?&]lang=.*") && !sameTriples && statuses.putIfAbsent(route, new TreeSet<>()) == null) {
            queue.add(route);
        }
        if (statuses.size() > MOST_ROUTES) {
            throw new IllegalStateException("The links have no end: " + route);
        }
    }

    private HttpResponse<String> visit(String route, String type) {
        String language = LANGUAGES.get(queue.size() % LANGUAGES.size());
        HttpResponse<String> response = served.get(route, "Accept", type, "Accept-Language", language);
        statuses.computeIfAbsent(route, absent -> new TreeSet<>()).add(response.statusCode());
        String all = response.headers().map() + "\n" + response.body();
        Set<String> echoes = markers(route);
        markers(all).stream()
                .filter(each -> !echoes.contains(each))
                .forEach(each -> found.putIfAbsent(each, route + " as " + type));
        response.headers().firstValue("Location").ifPresent(link -> follow(route, link));
        iri.matcher(all).results().forEach(each -> add(each.group(1)));
        if (response.headers().firstValue("Content-Type").orElse("").matches("(text/html|image/svg).*")) {
            LINK.matcher(all).results().forEach(link -> follow(route, link.group(1)));
            FORM.matcher(all)
                    .results()
                    .filter(form -> !form.group(1).matches("(?is).*method=\"post.*"))
                    .forEach(form -> submit(route, form));
        }
        return response;
    }

    private void submit(String route, MatchResult form) {
        String action = ACTION.matcher(form.group(1))
                .results()
                .map(each -> each.group(1))
                .findFirst()
                .orElse("");
        List<String> fields = FIELD.matcher(form.group(2))
                .results()
                .map(each -> each.group(1))
                .toList();
        for (String word : fields.isEmpty() ? List.<String>of() : words) {
            String query = fields.stream()
                    .map(field -> field + "=" + Served.encode(word))
                    .collect(Collectors.joining("&"));
            follow(route, action + "?" + query);
        }
    }

    /** Links that lead off this server are left alone. */
    private void follow(String route, String link) {
        String base = served.store().base();
        String written = link.replace("&amp;", "&");
        String target = written.startsWith("?")
                ? base + route.split("\\?", 2)[0] + written
                : URI.create(base + route).resolve(written).toString();
        if (target.startsWith(base)) {
            add(target.substring(base.length()));
        }
    }

    private Set<String> markers(String text) {
        String plain = ESCAPES.matcher(text)
                .replaceAll(run ->
                        Matcher.quoteReplacement(URLDecoder.decode(run.group().replace('~', '%'), UTF_8)))
                .toLowerCase(Locale.ROOT);
        return markers.stream()
                .flatMap(marker -> marker.matcher(plain).results())
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }
}
