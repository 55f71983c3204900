package dev.stemma.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.stemma.Stemma;
import dev.stemma.api.Progress;
import dev.stemma.api.StemmaException;
import dev.stemma.api.Store;
import dev.stemma.store.LocalStore;
import dev.stemma.store.StoreFolder;
import dev.stemma.web.Records;
import dev.stemma.web.Served;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.jena.query.ResultSet;
import org.apache.jena.query.ResultSetFormatter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The contract through a running server, and how that server is found. */
class RemoteContractTest extends StoreContract {
    private Served served;

    @Override
    Store open(Path folder) {
        served = Served.at(folder);
        return Stemma.open(folder);
    }

    @Override
    void rebuild(Progress progress) {
        Stemma.rebuild(dir.resolve("store"), progress);
    }

    @AfterEach
    void stopServer() {
        served.close();
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void anAnswerCutByTheServersStopIsAnError() {
        assertThatThrownBy(() -> store.query(Records.rows(12), execution -> {
                    ResultSet rows = execution.execSelect();
                    rows.next();
                    new Thread(served.server()::close).start();
                    return ResultSetFormatter.consume(rows);
                }))
                .isInstanceOf(StemmaException.class)
                .hasMessageContaining("stopping");
        served.server().close();
        assertThatThrownBy(store::documents)
                .isInstanceOf(StemmaException.class)
                .hasMessageContaining("stopped answering");
    }

    @Test
    void aStaleNoteIsIgnored() throws IOException {
        Path note = served.store().folder().serverFile();
        String left = Files.readString(note);
        served.close();
        for (String content : List.of(left, "", "{}", "{\"url\": \"nonsense\", \"key\": \"k\"}", "not JSON {")) {
            Files.writeString(note, content);
            try (Store reopened = Stemma.open(dir.resolve("store"))) {
                assertThat(RemoteStore.connect(dir.resolve("store"))).isEmpty();
                assertThat(reopened.documents()).isEmpty();
            }
        }
    }

    @Test
    void anotherProgramOnThePortLearnsNothing() throws IOException {
        List<String> heard = new CopyOnWriteArrayList<>();
        HttpServer other = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        other.createContext("/", exchange -> {
            heard.add(exchange.getRequestURI() + " "
                    + exchange.getRequestHeaders().entrySet());
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        other.start();
        try {
            StoreFolder folder = served.store().folder();
            String key = ServerFile.randomKey();
            new ServerFile("http://127.0.0.1:" + other.getAddress().getPort() + "/", key, 1).write(folder);
            assertThat(RemoteStore.connect(folder.root())).isEmpty();
            assertThat(heard).singleElement().asString().doesNotContain(key, folder.token());
        } finally {
            other.stop(0);
        }
    }

    @Test
    void aCopyOfAServedStoreIsNotTheServedStore() throws IOException {
        Path copy = dir.resolve("copy");
        try (LocalStore other = LocalStore.openOrCreate(copy, null, Progress.NONE)) {
            Files.copy(served.store().folder().serverFile(), other.folder().serverFile());
        }
        assertThat(RemoteStore.connect(copy)).isEmpty();
        assertThat(RemoteStore.connect(Files.createSymbolicLink(dir.resolve("link"), dir.resolve("store"))))
                .isPresent();
    }
}
