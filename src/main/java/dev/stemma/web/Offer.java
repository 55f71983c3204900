package dev.stemma.web;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.jena.atlas.web.AcceptList;
import org.apache.jena.atlas.web.MediaRange;

/**
 * One form in which an answer can be given.
 *
 * @param names what the parameter {@code format} may call it
 * @param types what the Accept header may call it; the first is sent
 */
record Offer<T>(T format, List<String> names, List<String> types) {
    static <T> Offer<T> of(T format, String names, String... types) {
        return new Offer<>(format, List.of(names.split(" ", -1)), List.of(types));
    }

    String mediaType() {
        return types.get(0);
    }

    /** By the parameter {@code format}, else by the Accept header. Of equals, the earliest is taken. */
    static <T> Offer<T> choose(Exchange exchange, List<Offer<T>> offers) {
        exchange.response().setHeader("Vary", "Accept, Accept-Language");
        List<String> names =
                offers.stream().flatMap(offer -> offer.names.stream()).toList();
        // Some SPARQL clients send a format of their own beside a good Accept header.
        Optional<String> name = exchange.parameters().all("format").stream()
                .filter(names::contains)
                .findFirst();
        String accept = exchange.header("Accept").strip().toLowerCase(Locale.ROOT);
        boolean anything = accept.isEmpty() || accept.equals("*/*");
        if (anything && name.isEmpty()) {
            name = exchange.parameters().choice("format", names);
        }
        if (name.isPresent()) {
            String wanted = name.get();
            return offers.stream()
                    .filter(offer -> offer.names.contains(wanted))
                    .findFirst()
                    .orElseThrow();
        }
        List<MediaRange> ranges = new AcceptList(anything ? "*/*" : accept).entries();
        return offers.stream()
                .filter(offer -> offer.quality(ranges) > 0)
                .min(Comparator.comparingDouble(offer -> -offer.quality(ranges)))
                .orElseThrow(() -> new Refusal(
                        406,
                        "not-acceptable",
                        String.join(", ", offers.stream().map(Offer::mediaType).toList())));
    }

    /** Whether the Accept header names HTML outright, and nothing above it. */
    static boolean prefersHtml(Exchange exchange) {
        List<MediaRange> ranges =
                new AcceptList(exchange.header("Accept").strip().toLowerCase(Locale.ROOT)).entries();
        double best = ranges.stream().mapToDouble(MediaRange::get_q).max().orElse(0);
        // Java's HttpURLConnection names HTML and images for any program that sets no header.
        return best > 0
                && !exchange.header("User-Agent").startsWith("Java/")
                && ranges.stream()
                        .filter(range -> range.get_q() == best)
                        .map(MediaRange::getContentTypeStr)
                        .filter(type -> !type.contains("*"))
                        .findFirst()
                        .equals(Optional.of("text/html"));
    }

    private double quality(List<MediaRange> ranges) {
        for (String type : types) {
            for (MediaRange range : ranges) {
                if (range.getContentTypeStr().equals(type)) {
                    return range.get_q();
                }
            }
        }
        // Just below the same quality for a type that is named outright.
        return 0.9999
                * ranges.stream()
                        .filter(range -> range.getType().equals("*")
                                || (range.getSubType().equals("*")
                                        && mediaType().startsWith(range.getType() + "/")))
                        .mapToDouble(MediaRange::get_q)
                        .max()
                        .orElse(0);
    }
}
