package dev.stemma.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Document;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

class SinceTest extends WithServer {
    private static HttpResponse<String> list(String parameters) {
        return served.get("documents?" + parameters, "Authorization", served.bearer());
    }

    @Test
    void importsAndWithdrawalsSinceThenAreListed() throws InterruptedException {
        served.upload("?name=old.xml", Records.object("a", "atlas"));
        served.upload("?name=gone.xml", Records.object("b", "map"));
        Thread.sleep(2);
        served.upload("?name=new.xml", Records.object("c", "chart"));
        served.store().withdraw(served.store().documents().get(1).sha256());
        Document latest = served.store().documents().get(2);
        Instant since = latest.imported();
        for (Object time : new Object[] {since, since.atOffset(ZoneOffset.ofHours(9))}) {
            assertThat(list("since=" + time).body())
                    .contains("gone.xml", "new.xml")
                    .doesNotContain("old.xml");
        }
        assertThat(list("since=2020-01-01").body()).contains("old.xml", "gone.xml", "new.xml");
        assertThat(list("since=9999-01-01").body()).contains("documents").doesNotContain(".xml");
    }

    @Test
    void aWrongParameterIsRefused() {
        for (String wrong : new String[] {
            "since=", "since=yesterday", "since=2020-02-30", "since=2020-01-01T00:00:00", "sinse=2020-01-01"
        }) {
            assertThat(list(wrong).statusCode()).as(wrong).isEqualTo(400);
        }
    }
}
