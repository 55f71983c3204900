package dev.stemma.describe.website;

import dev.stemma.describe.content.WarcTargets;
import dev.stemma.read.Identifier;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The facts about a crawl that the user gives, because WARC files do not record them. */
public record WebsiteFacts(
        @Nullable Named site,
        @Nullable String title,
        @Nullable Named agency,
        List<String> strategies,
        @Nullable Named crawler,
        @Nullable Named crawlEnvironment,
        @Nullable OffsetDateTime start,
        @Nullable OffsetDateTime end,
        List<String> addresses,
        @Nullable String medium,
        @Nullable Named replaySoftware,
        @Nullable Named storageEnvironment) {

    boolean tellsOfCrawl() {
        return Stream.of(title, agency, crawler, crawlEnvironment, start, end).anyMatch(Objects::nonNull)
                || !strategies.isEmpty()
                || !addresses.isEmpty();
    }

    /** An entity that the new document describes by its name, or only links to because it is described elsewhere. */
    public record Named(Identifier identifier, boolean elsewhere) {
        private static final Pattern IDENTIFIER = Pattern.compile("([^=:/?]*[^=:/?\\s])=(\\S.*)");
        private static final Pattern ADDRESS = Pattern.compile(
                "(?i)(?:https?://|ftp://)?([^/?#\\s]+?)(?::(?:80|443)|(:[0-9]+))?(/[^#\\s]*?)??/?(?:#.*)?");

        /** {@code TYPE=VALUE} is an identifier, and anything else a name. */
        static Named of(String kind, String written) {
            Matcher given = IDENTIFIER.matcher(written);
            return given.matches()
                    ? new Named(new Identifier(given.group(1), given.group(2)), true)
                    : here(kind, written);
        }

        static Named here(String kind, String name) {
            return new Named(new Identifier(kind, name), false);
        }

        /** A site's name is its host, port and path, so that http and https give the same site. */
        static Optional<Named> site(String written) {
            if (IDENTIFIER.matcher(written).matches()) {
                return Optional.of(of("website", written));
            }
            Matcher address = ADDRESS.matcher(written);
            if (!address.matches()) {
                return Optional.empty();
            }
            String rest = (address.group(2) == null ? "" : address.group(2))
                    + (address.group(3) == null ? "" : address.group(3));
            return WarcTargets.host(address.group(1))
                    .filter(host -> !address.group(1).endsWith(":"))
                    .map(host -> here("website", host + rest));
        }

        String name() {
            return identifier.value();
        }
    }
}
