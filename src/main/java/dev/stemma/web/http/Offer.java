package dev.stemma.web.http;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One form in which an answer can be given.
 *
 * @param names what the parameter {@code format} may call it
 * @param types what the Accept header may call it; the first is sent
 */
public record Offer<T>(T format, List<String> names, List<String> types) {
    public static <T> Offer<T> of(T format, String names, String... types) {
        return new Offer<>(format, List.of(names.split(" ", -1)), List.of(types));
    }

    public String mediaType() {
        return types.get(0);
    }

    /** By the parameter {@code format}, else by the Accept header. Of equals, the earliest is taken. */
    public static <T> Offer<T> choose(Exchange exchange, List<Offer<T>> offers) {
        return choose(exchange, offers, exchange.parameters().choice("format", names(offers)));
    }

    /** Some SPARQL clients send a format of their own beside a good Accept header. It is passed over. */
    public static <T> Offer<T> chooseForQuery(Exchange exchange, List<Offer<T>> offers) {
        Optional<String> name = exchange.parameters().all("format").stream()
                .filter(names(offers)::contains)
                .findFirst();
        boolean anything =
                List.of("", "*/*").contains(exchange.headers("Accept").strip());
        return anything && name.isEmpty() ? choose(exchange, offers) : choose(exchange, offers, name);
    }

    private static <T> List<String> names(List<Offer<T>> offers) {
        return offers.stream().flatMap(offer -> offer.names.stream()).toList();
    }

    private static <T> Offer<T> choose(Exchange exchange, List<Offer<T>> offers, Optional<String> name) {
        exchange.response().setHeader("Vary", "Accept, Accept-Language");
        if (name.isPresent()) {
            return offers.stream()
                    .filter(offer -> offer.names.contains(name.get()))
                    .findFirst()
                    .orElseThrow();
        }
        List<Accepted> ranges = mediaRanges(exchange);
        return offers.stream()
                .filter(offer -> offer.quality(ranges) > 0)
                .min(Comparator.comparingDouble(offer -> -offer.quality(ranges)))
                .orElseThrow(() -> new Refusal(
                        406,
                        "not-acceptable",
                        String.join(", ", offers.stream().map(Offer::mediaType).toList())));
    }

    /** Whether the Accept header names HTML outright, and nothing above it. */
    public static boolean prefersHtml(Exchange exchange) {
        List<Accepted> ranges = mediaRanges(exchange);
        double best = ranges.stream().mapToDouble(Accepted::quality).max().orElse(0);
        // Java's HttpURLConnection names HTML and images for any program that sets no header.
        return best > 0
                && !exchange.header("User-Agent").startsWith("Java/")
                && ranges.stream()
                        .filter(range -> range.quality() == best)
                        .map(Accepted::name)
                        .filter(type -> !type.contains("*"))
                        .findFirst()
                        .equals(Optional.of("text/html"));
    }

    /** No header accepts everything. */
    private static List<Accepted> mediaRanges(Exchange exchange) {
        String header = exchange.headers("Accept");
        return Accepted.in(header.isBlank() ? "*/*" : header);
    }

    // Java's HttpURLConnection sends a bare star.
    private boolean covers(String range) {
        return List.of("*", "*/*", mediaType().split("/", 2)[0] + "/*").contains(range);
    }

    private double quality(List<Accepted> ranges) {
        for (String type : types) {
            for (Accepted range : ranges) {
                if (range.name().equals(type)) {
                    return range.quality();
                }
            }
        }
        // Just below the same quality for a type that is named outright.
        return 0.9999
                * ranges.stream()
                        .filter(range -> covers(range.name()))
                        .mapToDouble(Accepted::quality)
                        .max()
                        .orElse(0);
    }
}
