package dev.stemma.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;

class TablesTest {
    @Test
    void wideCharactersTakeTwoColumnsAndMarksNone() throws IOException {
        StringWriter out = new StringWriter();
        List<List<String>> rows =
                List.of(List.of("固定性检查", "1"), List.of("ｶﾅ", "20"), List.of("e\u0301", "300"), List.of("a\nb", ""));
        new TextTable(List.of("type", "n")).rightAligned(1).write(rows.iterator(), out);
        assertThat(out.toString().lines())
                .containsExactly(
                        "type          n",
                        "----------  ---",
                        "固定性检查    1",
                        "ｶﾅ           20",
                        "e\u0301           300",
                        "a\\nb");
    }

    @Test
    void rowsPastTheMeasuredOnesStreamUncut() throws IOException {
        StringWriter out = new StringWriter();
        String longValue = "x".repeat(500);
        Stream<List<String>> rows = IntStream.range(0, 2000).mapToObj(i -> {
            assertThat(out.getBuffer().isEmpty()).isEqualTo(i < 1000);
            return List.of(i == 1999 ? longValue : "");
        });
        assertThat(new TextTable(List.of()).write(rows.iterator(), out)).isEqualTo(2000);
        assertThat(out.toString()).endsWith(longValue + "\n");
    }

    @Test
    void csvDisarmsFormulasAndKeepsEverythingElse() throws IOException {
        assertThat(throughCsv("=1+1", " @SUM(A1)", "-2+3", "\t+A1", "＝A1"))
                .containsExactly("'=1+1", "' @SUM(A1)", "'-2+3", "'\t+A1", "'＝A1");
        String[] harmless = {"-5", "+1.5e3", "a,\"b\"\nc", "", "档案;x"};
        assertThat(throughCsv(harmless)).containsExactly(harmless);
    }

    private static List<String> throughCsv(String... values) throws IOException {
        StringWriter out = new StringWriter();
        Csv.write(List.of("value"), Stream.of(values).map(List::of).iterator(), out);
        try (CSVParser parser = CSVParser.parse(out.toString(), CSVFormat.DEFAULT)) {
            return parser.stream().skip(1).map(row -> row.get(0)).toList();
        }
    }
}
