package dev.stemma.web.http;

import dev.stemma.web.Server;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.io.AbstractEndPoint;
import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.AbstractLifeCycle;
import org.slf4j.LoggerFactory;

/**
 * Closes connections whose client sends or reads too slowly, be it headers, a body or an answer. Only the time spent
 * waiting for the client counts. A route exempts its connection by setting the idle timeout to 0.
 *
 * <p>Jetty's idle timeout starts again with each byte, and its least rates cover neither headers nor a client that
 * was quick at first.
 */
public final class SlowClients extends AbstractLifeCycle {
    public static final Duration PERIOD = Duration.ofSeconds(20);

    private static final int LEAST_BYTES = 20 << 10;
    private static final int CHECKS_PER_PERIOD = 40;
    private static final int MOST_CONNECTIONS =
            (int) Math.max(1000, Math.min(4000, Runtime.getRuntime().maxMemory() >> 18));

    /** What a connection had moved when it last made progress, and at how many checks it has waited since. */
    private record Mark(long bytes, long messages, int waits) {}

    private final ServerConnector connector;
    private final Duration period;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "stemma-slow-clients");
        thread.setDaemon(true);
        return thread;
    });
    private Map<EndPoint, Mark> marks = Map.of();

    private SlowClients(ServerConnector connector, Duration period) {
        this.connector = connector;
        this.period = period;
    }

    /** Call it before the connector opens. */
    public static void guard(ServerConnector connector, Duration period) {
        HttpConfiguration http =
                connector.getConnectionFactory(HttpConnectionFactory.class).getHttpConfiguration();
        // Fuseki's buffer takes megabytes for each answer.
        http.setOutputBufferSize(64 << 10);
        http.setOutputAggregationSize(64 << 10);
        // Behind a larger socket buffer, a steady reader would show no progress for minutes.
        connector.setAcceptedSendBufferSize(256 << 10);
        connector.setAcceptQueueSize(1024);
        connector.getServer().addBean(new NetworkConnectionLimit(MOST_CONNECTIONS + 500, connector));
        connector.getServer().addBean(new SlowClients(connector, period));
    }

    @Override
    protected void doStart() {
        long step = period.toNanos() / CHECKS_PER_PERIOD;
        var unused = timer.scheduleWithFixedDelay(this::checkAndGoOn, step, step, TimeUnit.NANOSECONDS);
    }

    @Override
    protected void doStop() {
        timer.shutdown();
    }

    // The timer would never again run a task that has thrown.
    private void checkAndGoOn() {
        try {
            check();
        } catch (RuntimeException | OutOfMemoryError e) {
            LoggerFactory.getLogger(Server.class).warn("The check for slow clients failed: {}", e.toString());
        }
    }

    private void check() {
        Map<EndPoint, Mark> now = new HashMap<>();
        List<Map.Entry<EndPoint, Mark>> waiting = new ArrayList<>();
        for (EndPoint client : connector.getConnectedEndPoints()) {
            Connection connection = client.getConnection();
            long bytes = connection.getBytesIn() + connection.getBytesOut();
            long messages = connection.getMessagesIn() + connection.getMessagesOut();
            Mark mark = marks.get(client);
            if (mark == null || messages != mark.messages() || bytes - mark.bytes() >= LEAST_BYTES) {
                mark = new Mark(bytes, messages, 0);
            } else if (isAwaited(client)) {
                mark = new Mark(mark.bytes(), messages, mark.waits() + 1);
                waiting.add(Map.entry(client, mark));
            }
            now.put(client, mark);
        }
        marks = now;
        // When there are too many connections, the slowest make room for new ones.
        waiting.sort(Comparator.comparingInt(each -> -each.getValue().waits()));
        for (int i = 0; i < waiting.size(); i++) {
            if (i < now.size() - MOST_CONNECTIONS || waiting.get(i).getValue().waits() >= CHECKS_PER_PERIOD) {
                waiting.get(i).getKey().close(new TimeoutException("The client is too slow"));
            }
        }
    }

    private static boolean isAwaited(EndPoint client) {
        return client.getIdleTimeout() > 0
                && (client.isFillInterested()
                        || (client instanceof AbstractEndPoint socket
                                && socket.getWriteFlusher().isPending()));
    }
}
