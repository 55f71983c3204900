package dev.stemma.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stemma.query.engine.Credentials;
import dev.stemma.query.engine.Engine;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.function.Failable;

/** A Virtuoso of its own, on free loopback ports. Its default graph is the union of all graphs. */
public final class Virtuoso implements AutoCloseable {
    /** The cap on a reply, and on sorted rows, in Debian's package. */
    public static final int STOCK_ROWS = 10_000;

    private static final String FAILURES =
            "select ll_file, ll_error from DB.DBA.load_list where ll_error is not null or ll_state <> 2;";

    // One DELETE for all graphs takes seconds, however few they are.
    private static final String CLEAR = """
        create procedure clear_ours() {
          declare ours any;
          ours := (select vector_agg(G) from (select distinct G from DB.DBA.RDF_QUAD) graphs
                   where id_to_iri(G) not like 'http://www.openlinksw.com/%' and id_to_iri(G) not like 'http://www.w3.org/%');
          foreach (any one in ours) do { SPARUL_CLEAR(id_to_iri(one), 0, 0); }
        }; clear_ours();
        """.replace('\n', ' ');

    private final Path folder;
    private final String sql;
    private final String http;
    private final Process process;

    /**
     * Starts on the database in {@code folder}, which is made if absent.
     *
     * @param data the folder from which N-Quads may be loaded
     * @param mebibytes the memory for database pages
     */
    public Virtuoso(Path folder, Path data, int mebibytes) throws IOException, InterruptedException {
        this(folder, data, mebibytes, 100_000_000, 10_000_000);
    }

    private Virtuoso(Path folder, Path data, int mebibytes, int rows, int sortedRows)
            throws IOException, InterruptedException {
        this.folder = Files.createDirectories(folder).toAbsolutePath();
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (ServerSocket first = new ServerSocket(0, 1, loopback);
                ServerSocket second = new ServerSocket(0, 1, loopback)) {
            sql = "127.0.0.1:" + first.getLocalPort();
            http = "127.0.0.1:" + second.getLocalPort();
        }
        Files.writeString(
                folder.resolve("virtuoso.ini"), settings(data.toAbsolutePath(), mebibytes * 128, rows, sortedRows));
        Path log = folder.resolve("console.log");
        process = new ProcessBuilder(
                        Needs.program("virtuoso-t").toString(), "+foreground", "+configfile", "virtuoso.ini")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        for (int waited = 0; !Files.readString(log).contains("Server online at"); waited++) {
            if (process.waitFor(100, TimeUnit.MILLISECONDS) || waited > 3000) {
                close();
                throw new IOException("Virtuoso did not start: " + Files.readString(log));
            }
        }
    }

    /** A small one, that caps its replies and its sorted pages at so many rows. */
    public static Virtuoso stock(Path folder, Path data, int rows) {
        return Failable.get(() -> new Virtuoso(folder, data, 160, rows, rows));
    }

    public static Engine engine(URI sparql) {
        return new Engine(sparql.toString(), new Credentials(name -> Optional.empty()), Duration.ofMinutes(2));
    }

    /** Drops all but Virtuoso's own graphs, and loads the folder's {@code *.nq} and {@code *.nq.gz} files. */
    public void replace(Path data) {
        requireNone(sql(CLEAR + " delete from DB.DBA.load_list; " + listing(data) + " rdf_loader_run(); " + FAILURES));
    }

    public String sql(String statements) {
        return Failable.get(() -> finish(isql(statements)));
    }

    private static String listing(Path data) {
        String folder = data.toAbsolutePath().toString().replace("'", "''");
        return "ld_dir_all('" + folder + "', '*.nq', 'urn:x:default'); ld_dir_all('" + folder
                + "', '*.nq.gz', 'urn:x:default');";
    }

    // The loader only notes a file that it could not read.
    private static void requireNone(String failed) {
        if (!failed.contains("\n0 Rows")) {
            throw new IllegalStateException("Virtuoso did not load all files: " + failed);
        }
    }

    public URI sparql() {
        return URI.create("http://" + http + "/sparql");
    }

    /** Bulk-loads the folder's {@code *.nq} files, one loader to a core, and then writes a checkpoint. */
    public void load(Path data) throws IOException, InterruptedException {
        finish(isql(listing(data)));
        List<Process> loaders = new ArrayList<>();
        for (int i = 0; i < Runtime.getRuntime().availableProcessors(); i++) {
            loaders.add(isql("rdf_loader_run();"));
        }
        for (Process loader : loaders) {
            finish(loader);
        }
        // Loaders can deadlock, and then one gives up its file.
        requireNone(sql("update DB.DBA.load_list set ll_state = 0, ll_error = null where ll_error like '40001%';"
                + " rdf_loader_run(); checkpoint; " + FAILURES));
    }

    /** The processor time used since the start. */
    public Duration cpu() {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    public Path database() {
        return folder.resolve("virtuoso.db");
    }

    /** Stops at once, even within a query. What was loaded is in the checkpoint. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
        var unused = folder.resolve("virtuoso.lck").toFile().delete();
    }

    private Process isql(String statements) throws IOException {
        return new ProcessBuilder(Needs.program("isql-vt").toString(), sql, "dba", "dba", "exec=" + statements)
                .redirectErrorStream(true)
                .start();
    }

    private static String finish(Process isql) throws IOException, InterruptedException {
        String output = new String(isql.getInputStream().readAllBytes(), UTF_8);
        if (isql.waitFor() != 0 || output.contains("*** Error")) {
            throw new IOException("Virtuoso refused: " + output);
        }
        return output;
    }

    private String settings(Path data, int pages, int rows, int sortedRows) {
        return """
            [Database]
            DatabaseFile = virtuoso.db
            ErrorLogFile = virtuoso.log
            LockFile = virtuoso.lck
            TransactionFile = virtuoso.trx
            xa_persistent_file = virtuoso.pxa
            MaxCheckpointRemap = %d
            TempStorage = TempDatabase
            [TempDatabase]
            DatabaseFile = temp.db
            TransactionFile = temp.trx
            [Parameters]
            ServerPort = %s
            DisableUnixSocket = 1
            DirsAllowed = ., %s
            NumberOfBuffers = %d
            MaxDirtyBuffers = %d
            CheckpointInterval = 0
            CaseMode = 2
            MaxQueryMem = 2G
            ThreadsPerQuery = %d
            MaxSortedTopRows = %d
            [HTTPServer]
            ServerPort = %s
            ServerRoot = .
            ServerThreads = 10
            [SPARQL]
            ResultSetMaxRows = %d
            MaxQueryExecutionTime = 0
            """.formatted(
                        pages / 4,
                        sql,
                        data,
                        pages,
                        pages / 4 * 3,
                        Runtime.getRuntime().availableProcessors(),
                        sortedRows,
                        http,
                        rows);
    }
}
