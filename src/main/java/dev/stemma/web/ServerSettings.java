package dev.stemma.web;

import dev.stemma.api.StemmaException;
import dev.stemma.web.http.Refusal;
import java.time.Duration;

/**
 * How a server listens, and how much it takes on.
 *
 * @param port 0 for any free one
 * @param maxQueries how many queries, graph downloads and validations may run at once
 * @param requireToken whether clients on loopback need the token too, as they should behind a proxy
 */
public record ServerSettings(String host, int port, Duration queryTimeout, int maxQueries, boolean requireToken) {
    public static final ServerSettings DEFAULT = new ServerSettings("127.0.0.1", 3030, Duration.ofSeconds(60), 8);

    public ServerSettings(String host, int port, Duration queryTimeout, int maxQueries) {
        this(host, port, queryTimeout, maxQueries, false);
    }

    public ServerSettings {
        if (port < 0 || port > 65_535 || queryTimeout.isNegative() || queryTimeout.isZero() || maxQueries < 1) {
            throw new StemmaException(Refusal.local("settings"));
        }
    }
}
