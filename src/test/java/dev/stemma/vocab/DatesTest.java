package dev.stemma.vocab;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2005                          | 2005-01-01T00:00:00Z        | 2005-12-31T23:59:59.999Z    | true
            2004-02                       | 2004-02-01T00:00:00Z        | 2004-02-29T23:59:59.999Z    | true
            20050723                      | 2005-07-23T00:00:00Z        | 2005-07-23T23:59:59.999Z    | true
            2005-07-23+02:00              | 2005-07-22T22:00:00Z        | 2005-07-23T21:59:59.999Z    | true
            2005-07-23T10:15              | 2005-07-23T10:15:00Z        | 2005-07-23T10:15:59.999Z    | true
            2005-07-23T10:15:30+0000      | 2005-07-23T10:15:30Z        | 2005-07-23T10:15:30Z        | true
            2005-07-23T10:15:30.123456+08 | 2005-07-23T02:15:30.123456Z | 2005-07-23T02:15:30.123456Z | true
            2005-07-23T24:00:00Z          | 2005-07-24T00:00:00Z        | 2005-07-24T00:00:00Z        | true
            20050705T0715-0500/20050705T0720-0500 | 2005-07-05T12:15:00Z | 2005-07-05T12:20:59.999Z   | true
            2005/2006                     | 2005-01-01T00:00:00Z        | 2006-12-31T23:59:59.999Z    | true
            2005-01-01/P1M                | 2005-01-01T00:00:00Z        | 2005-01-31T23:59:59.999Z    | true
            2005/OPEN                     | 2005-01-01T00:00:00Z        |                             | true
            2005-07-23 10:15:30.0         | 2005-07-23T10:15:30Z        | 2005-07-23T10:15:30Z        | false
            2005-07-23 10:15:30 +0900     | 2005-07-23T01:15:30Z        | 2005-07-23T01:15:30Z        | false
            2005:07:23 10:15:30           | 2005-07-23T10:15:30Z        | 2005-07-23T10:15:30Z        | false
            20040223151047.0              | 2004-02-23T15:10:47Z        | 2004-02-23T15:10:47Z        | false
            2024/3/6                      | 2024-03-06T00:00:00Z        | 2024-03-06T23:59:59.999Z    | false
            2024年3月16日                   | 2024-03-16T00:00:00Z        | 2024-03-16T23:59:59.999Z    | false
            ２０２４－０３－１６              | 2024-03-16T00:00:00Z        | 2024-03-16T23:59:59.999Z    | false
            令和6年3月                      | 2024-03-01T00:00:00Z        | 2024-03-31T23:59:59.999Z    | false
            """)
    void readsWhatCanMeanOnlyOneThing(String written, Instant first, Instant last, boolean iso) {
        assertThat(Dates.read(written)).isInstanceOfSatisfying(DateReading.Span.class, span -> {
            assertThat(span.first()).isEqualTo(first);
            assertThat(span.last()).isEqualTo(last);
            assertThat(span.iso()).isEqualTo(iso);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01/02/2011          | AMBIGUOUS
            1.2.11 10:00        | AMBIGUOUS
            2005-11--03         | MALFORMED
            200507              | MALFORMED
            2005/06             | MALFORMED
            2005-07-23-24       | MALFORMED
            2005-07-23 10:15 CST | MALFORMED
            circa 2005          | MALFORMED
            2014-04-31T23:22:22 | IMPOSSIBLE
            2005-2006           | MALFORMED
            0000-00-00          | IMPOSSIBLE
            2005-07-23T25:00    | IMPOSSIBLE
            """)
    void neverGuesses(String written, DateReading.Unreadable cause) {
        assertThat(Dates.read(written)).isEqualTo(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"OPEN", "open", "开放"})
    void knowsAnOpenEnd(String written) {
        assertThat(Dates.read(written)).isEqualTo(new DateReading.Open());
    }
}
