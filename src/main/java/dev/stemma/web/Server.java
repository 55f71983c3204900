package dev.stemma.web;

import dev.stemma.api.StemmaException;
import dev.stemma.service.CommandPort;
import dev.stemma.service.Host;
import dev.stemma.sparql.HeapGuard;
import dev.stemma.vocab.DataFiles;
import dev.stemma.web.http.BasePath;
import dev.stemma.web.http.Capacity;
import dev.stemma.web.http.Hosts;
import dev.stemma.web.http.Jobs;
import dev.stemma.web.http.PlainErrors;
import dev.stemma.web.http.Refusal;
import dev.stemma.web.http.SlowClients;
import java.io.IOException;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.fuseki.main.sys.FusekiModules;
import org.apache.jena.fuseki.server.Operation;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.eclipse.jetty.server.ServerConnector;

/** Serves a store or an engine. The host stays its caller's, to close after the server. */
public final class Server implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int SPARE_THREADS = 100;

    private final FusekiServer fuseki;
    private final CommandPort commands;
    private final Jobs jobs;
    private final String url;
    private final HeapGuard heap = HeapGuard.open();
    private boolean closed;

    private Server(FusekiServer fuseki, CommandPort commands, Jobs jobs, String url) {
        this.fuseki = fuseki;
        this.commands = commands;
        this.jobs = jobs;
        this.url = url;
    }

    /**
     * Returns once the server answers.
     *
     * @throws StemmaException if it cannot listen where the settings say
     */
    public static Server start(Host host, ServerSettings settings) {
        return start(host, settings, SlowClients.PERIOD);
    }

    static Server start(Host host, ServerSettings settings, Duration slowPeriod) {
        try {
            return start(host, settings, slowPeriod, InetAddress.getByName(settings.host()));
        } catch (IOException e) {
            String cause = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
            throw new StemmaException(Refusal.local("listen", settings.host(), settings.port(), cause), e);
        }
    }

    private static Server start(Host host, ServerSettings settings, Duration slowPeriod, InetAddress address)
            throws IOException {
        Jobs jobs = new Jobs();
        Capacity capacity = new Capacity(jobs, settings.maxQueries());
        CommandPort commands = host.openPort();
        Access access = new Access(
                host,
                commands.key(),
                address.isLoopbackAddress() && !settings.requireToken(),
                Hosts.allowed(address, settings.host(), host.base()));
        FusekiServer fuseki = FusekiServer.create()
                .fusekiModules(FusekiModules.empty())
                .port(settings.port())
                .maxServerThreads(2 * Math.min(settings.maxQueries(), 10_000) + Router.UPLOADS + SPARE_THREADS)
                .registerOperation(
                        Operation.Query, new Endpoint(new SparqlRoute(host, capacity, settings.queryTimeout())))
                .registerOperation(Operation.GSP_R, new Endpoint(new DataRoute(host, capacity)))
                .addFilter("/*", new Router(host, jobs, capacity, commands, access, settings.queryTimeout()))
                .parseConfig(configuration())
                .build();
        fuseki.getJettyServer().insertHandler(new BasePath(host.base()));
        fuseki.getJettyServer().setErrorHandler(new PlainErrors());
        ServerConnector connector = (ServerConnector) fuseki.getJettyServer().getConnectors()[0];
        connector.setHost(address.getHostAddress());
        SlowClients.guard(connector, slowPeriod);
        connector.open();
        fuseki.start();
        Server server = new Server(fuseki, commands, jobs, url(address, fuseki.getHttpPort()));
        try {
            commands.announce(server.url);
        } catch (StemmaException e) {
            server.heap.close();
            fuseki.stop();
            throw e;
        }
        return server;
    }

    /** The endpoints ask the store itself, so Fuseki gets an empty database and not a second hold on the files. */
    private static Model configuration() {
        Model model = ModelFactory.createModelForGraph(DataFiles.turtle(DataFiles.list("fuseki-config", ".ttl")));
        List.copyOf(model.listStatements(
                                null, model.createProperty("http://jena.apache.org/2016/tdb#location"), (String) null)
                        .toList())
                .forEach(location -> location.changeObject("--mem--"));
        return model;
    }

    private static String url(InetAddress bound, int port) {
        String host = (bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound).getHostAddress();
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port + "/";
    }

    /** Where this machine reaches the server. It ends in a slash. */
    public String url() {
        return url;
    }

    public int port() {
        return fuseki.getHttpPort();
    }

    /** Waits until the server is closed. */
    public void join() {
        try {
            // Fuseki's own join would start a stopped server again.
            fuseki.getJettyServer().join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Stops queries at once, and gives an import ten seconds to finish. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            commands.retract();
        } finally {
            jobs.stop(PATIENCE);
            heap.close();
            fuseki.stop();
        }
    }
}
