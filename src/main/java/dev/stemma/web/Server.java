package dev.stemma.web;

import dev.stemma.api.StemmaException;
import dev.stemma.client.ServerFile;
import dev.stemma.query.engine.Engine;
import dev.stemma.sparql.HeapGuard;
import dev.stemma.store.LocalStore;
import dev.stemma.store.StoreFolder;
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
import org.apache.jena.tdb2.assembler.VocabTDB2;
import org.eclipse.jetty.server.ServerConnector;

/** Serves a store. The store stays its caller's, to close after the server. */
public final class Server implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int SPARE_THREADS = 100;

    private final FusekiServer fuseki;
    private final StoreFolder folder;
    private final Jobs jobs;
    private final String url;
    private final HeapGuard heap = HeapGuard.open();
    private boolean closed;

    private Server(FusekiServer fuseki, StoreFolder folder, Jobs jobs, String url) {
        this.fuseki = fuseki;
        this.folder = folder;
        this.jobs = jobs;
        this.url = url;
    }

    /**
     * Returns once the server answers.
     *
     * @throws StemmaException if it cannot listen where the settings say
     */
    public static Server start(LocalStore store, ServerSettings settings) {
        return start(store, settings, SlowClients.PERIOD);
    }

    static Server start(LocalStore store, ServerSettings settings, Duration slowPeriod) {
        store.trackWithdrawals();
        return start(new Backend.Held(store), settings, slowPeriod);
    }

    /** Answers from an outside engine. The folder, an empty store's with the engine's base, holds the token. */
    public static Server start(Engine engine, StoreFolder scratch, ServerSettings settings) {
        return start(new Backend.Outside(engine, scratch), settings, SlowClients.PERIOD);
    }

    private static Server start(Backend backend, ServerSettings settings, Duration slowPeriod) {
        try {
            return start(backend, settings, slowPeriod, InetAddress.getByName(settings.host()));
        } catch (IOException e) {
            String cause = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
            throw new StemmaException(Refusal.local("listen", settings.host(), settings.port(), cause), e);
        }
    }

    private static Server start(Backend backend, ServerSettings settings, Duration slowPeriod, InetAddress address)
            throws IOException {
        Jobs jobs = new Jobs();
        Capacity capacity = new Capacity(jobs, settings.maxQueries());
        String key = ServerFile.randomKey();
        Access access = new Access(
                backend.folder(),
                address.isLoopbackAddress() && !settings.requireToken(),
                Hosts.allowed(address, settings.host(), backend.base()));
        FusekiServer fuseki = FusekiServer.create()
                .fusekiModules(FusekiModules.empty())
                .port(settings.port())
                .maxServerThreads(2 * Math.min(settings.maxQueries(), 10_000) + Router.UPLOADS + SPARE_THREADS)
                .registerOperation(
                        Operation.Query, new Endpoint(new SparqlRoute(backend, capacity, settings.queryTimeout())))
                .registerOperation(Operation.GSP_R, new Endpoint(new DataRoute(backend, capacity)))
                .addFilter("/*", new Router(backend, jobs, capacity, key, access, settings.queryTimeout()))
                .parseConfig(configuration())
                .build();
        fuseki.getJettyServer().insertHandler(new BasePath(backend.base()));
        fuseki.getJettyServer().setErrorHandler(new PlainErrors());
        ServerConnector connector = (ServerConnector) fuseki.getJettyServer().getConnectors()[0];
        connector.setHost(address.getHostAddress());
        SlowClients.guard(connector, slowPeriod);
        connector.open();
        fuseki.start();
        Server server = new Server(fuseki, backend.folder(), jobs, url(address, fuseki.getHttpPort()));
        try {
            new ServerFile(server.url, key, ProcessHandle.current().pid()).write(backend.folder());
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
        List.copyOf(model.listStatements(null, VocabTDB2.pLocation, (String) null)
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
            ServerFile.remove(folder);
        } finally {
            jobs.stop(PATIENCE);
            heap.close();
            fuseki.stop();
        }
    }
}
