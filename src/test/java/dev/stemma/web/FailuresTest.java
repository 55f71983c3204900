package dev.stemma.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Language;
import dev.stemma.query.Graphs;
import dev.stemma.reports.Overview;
import dev.stemma.service.Host;
import dev.stemma.web.http.Jobs;
import dev.stemma.web.page.HomePage;
import dev.stemma.web.page.ListPage;
import dev.stemma.web.page.SearchPage;
import dev.stemma.web.page.Visit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A fault of the server's own is logged and told, and is never an answer. */
@Timeout(60)
class FailuresTest extends WithServer {
    private static final Visit VISIT = new Visit(Language.EN, "https://archive.example/", "", Map.of(), false);

    private final PrintStream standardError = System.err;
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();

    @BeforeEach
    void readTheLog() {
        System.setErr(new PrintStream(log, true, UTF_8));
    }

    @AfterEach
    void leaveTheLog() {
        System.setErr(standardError);
    }

    @Test
    void aBackgroundJobThatFailsIsLoggedAndShownUntilItSucceeds() throws InterruptedException {
        AtomicBoolean broken = new AtomicBoolean();
        Jobs jobs = new Jobs();
        BackgroundAnswer<Overview> kept = new BackgroundAnswer<>("Counting", Host.of(served.store()), jobs, graphs -> {
            if (broken.get()) {
                throw new InternalError("a fault in a mapped file");
            }
            return Overview.of(graphs);
        });
        assertThat(kept.get().current()).isTrue();
        broken.set(true);
        served.upload("", Records.object("a", "atlas"));
        BackgroundAnswer.Known<Overview> known = kept.get();
        while (known.failure().isEmpty()) {
            Thread.sleep(20);
            known = kept.get();
        }
        assertThat(log.toString(UTF_8)).contains("Counting failed", "a fault in a mapped file");
        assertThat(new HomePage(VISIT, known.value(), known.current(), known.failure()).html())
                .contains("could not be counted", "earlier count")
                .doesNotContain("catch up", "mapped file");
        assertThat(new HomePage(VISIT, Optional.empty(), false, known.failure()).html())
                .contains("could not be counted")
                .doesNotContain("being counted", "refresh");
        Graphs graphs = Graphs.of(served.store());
        assertThat(SearchPage.of(VISIT, graphs, Optional.empty(), false, known.failure(), "atl", 1)
                        .html())
                .contains("could not be indexed")
                .doesNotContain("still being read");
        assertThat(ListPage.of(VISIT, graphs, Optional.empty(), false, known.failure(), Optional.empty(), 1)
                        .html())
                .contains("could not be indexed", "atlas");
        broken.set(false);
        while (kept.get().failure().isPresent()) {
            Thread.sleep(20);
        }
        assertThat(kept.get().current()).isTrue();
        jobs.stop(Duration.ZERO);
    }

    @Test
    void aDamagedOrMissingSourceIsTheServersFailure() throws IOException {
        String route = served.upload("", Records.object("b", "map"))
                .headers()
                .firstValue("Location")
                .orElseThrow()
                .substring(1);
        Path source = served.store().folder().source(route.substring("documents/".length()));
        byte[] bytes = Files.readAllBytes(source);
        Files.delete(source);
        assertThat(served.get(route, "Authorization", served.bearer()).statusCode())
                .isEqualTo(500);
        Files.writeString(source, "<premis");
        assertThat(served.get(route, "Authorization", served.bearer()).statusCode())
                .isEqualTo(500);
        assertThat(log.toString(UTF_8).lines())
                .filteredOn(line -> line.contains(source + " is missing or damaged"))
                .hasSize(2);
        Files.write(source, bytes);
    }
}
