package dev.stemma.read;

import static dev.stemma.testing.Archive.brief;
import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.document;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.stemma.Stemma;
import dev.stemma.api.Finding;
import dev.stemma.api.ImportResult;
import dev.stemma.api.Options;
import dev.stemma.testing.Gzip;
import dev.stemma.testing.WithArchive;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BytesTest extends WithArchive {
    private Finding refusal(Path file) {
        List<Finding> findings =
                Stemma.validate(List.of(file), Options.defaults()).findings();
        assertThat(findings).singleElement().extracting(Finding::rule).isEqualTo("unreadable");
        return findings.get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, UTF-8, true, 国家图书馆 𠀋",
        "UTF-16LE, UTF-16, true, 国立国会図書館",
        "UTF-16BE, UTF-8, true, 国立国会図書館",
        "UTF-16LE, UTF-16, false, Łódź",
        "UTF-8, UTF-16, false, Łódź",
        "windows-1252, windows-1252, false, “Café” €5",
        "windows-1252, ISO-8859-1, false, “Café”",
        "GB18030, GB18030, false, 国家图书馆 𠀋",
        "GB18030, gb2312, false, 朱镕基 𠀋",
        "Shift_JIS, Shift_JIS, false, 表示〜ソ",
        "windows-31j, Shift_JIS, false, 髙橋①"
    })
    void everyEncodingGivesTheSameText(String real, String declared, boolean mark, String name) {
        // Long enough that characters straddle the buffers.
        String text = (name + " ").repeat(9_000).strip();
        String xml = (mark ? "\uFEFF" : "") + "<?xml version='1.0' encoding='" + declared + "'?>"
                + document(agent("a", text));
        ImportResult result =
                archive.add(Options.defaults(), archive.write("a.xml", xml.getBytes(Charset.forName(real))));
        assertThat(result.findings()).isEmpty();
        assertThat(archive.pairs("pm:agentName")).containsExactly("a " + text);
    }

    @Test
    void bytesOfAnUndeclaredEncodingAreRefusedWithTheirLine() {
        Finding finding = refusal(archive.write(
                "a.xml", ("\n" + document(agent("a", "ok"), agent("b", "国家"))).getBytes(Charset.forName("GBK"))));
        assertThat(finding.line()).isEqualTo(4);
        assertThat(finding.message()).contains("UTF-8", "0xB9");
    }

    @Test
    void utf8UnderAnotherNameIsWarnedOf() {
        assertThat(brief(archive.validate("<?xml version='1.0' encoding='ISO-8859-1'?>" + document(agent("a", "Café")))
                        .findings()))
                .containsExactly("encoding 1.xml:1");
    }

    @Test
    void blankLinesBeforeTheDeclarationStillCount() {
        assertThat(brief(archive.validate("\r\n\r\n<?xml version='1.0'?>\r\n" + document("<agent/>"))
                        .findings()))
                .containsExactly("mandatory 1.xml:5");
    }

    @Test
    void gzipIsKnownByItsContentAndACutOneIsRefused() throws IOException {
        byte[] packed = Gzip.of(document(agent("a", "Packed")).getBytes(UTF_8));
        archive.add(Options.defaults(), archive.write("a.bin", packed).getParent());
        assertThat(archive.pairs("pm:agentName")).containsExactly("a Packed");
        assertThat(refusal(archive.write("cut.xml.gz", Arrays.copyOf(packed, packed.length - 5)))
                        .message())
                .contains("gzip");
    }

    @Test
    void anUnreadableFileStoresNothingAndStopsNoOther() {
        ImportResult result = archive.add(document(agent("a", "Whole"), "<agent>"), document(agent("b", "Good")), "");
        assertThat(brief(result.findings())).containsExactly("unreadable 1.xml:4", "unreadable 3.xml:0");
        assertThat(archive.pairs("pm:agentName")).containsExactly("b Good");
        assertThat(archive.store().documents()).hasSize(1);
    }

    @Test
    void nothingIsFetched() throws IOException {
        try (ServerSocket mock = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String url = "http://127.0.0.1:" + mock.getLocalPort() + "/x";
            Path own = Files.writeString(temporary.resolve("own.txt"), "private");
            ImportResult result = archive.add(
                    "<!DOCTYPE premis SYSTEM '" + url + "' [<!ENTITY us 'Our library'>]>"
                            + document(agent("a", "&us;"))
                                    .replace("version=", "xsi:schemaLocation='urn:x " + url + "' version="),
                    "<!DOCTYPE premis [<!ENTITY x SYSTEM '" + own.toUri() + "'>]>" + document(agent("b", "&x;")),
                    "<!DOCTYPE premis [<!ENTITY % x SYSTEM '" + url + "'> %x;]>" + document(agent("c", "C")));
            assertThat(archive.pairs("pm:agentName")).containsExactly("a Our library");
            assertThat(result.findings())
                    .hasSize(2)
                    .allMatch(finding -> finding.message().contains("external entity"));
            mock.setSoTimeout(1);
            assertThrows(SocketTimeoutException.class, mock::accept);
        }
    }

    @Test
    void inputPastALimitIsRefused() throws IOException {
        assertThat(refusal(archive.write("deep.xml", "<a>".repeat(300))).message())
                .contains("256 deep");
        assertThat(refusal(archive.write("value.xml", document(agent("a", "x".repeat(Limits.VALUE_CHARS + 1)))))
                        .message())
                .contains("32 Mi");
        assertThat(refusal(archive.write("bomb.xml.gz", Gzip.of(("<a>" + " ".repeat(70 << 20)).getBytes(UTF_8))))
                        .message())
                .contains("500 times");

        StringBuilder laughs = new StringBuilder("<!DOCTYPE a [<!ENTITY e0 'ha'>");
        for (int i = 1; i < 12; i++) {
            laughs.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
        }
        assertThat(refusal(archive.write("laughs.xml", laughs + "]><a>&e11;</a>"))
                        .message())
                .contains("limit");

        Path huge = archive.write("huge.xml", "<a>");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(Limits.DOCUMENT_BYTES + 1);
        }
        assertThat(refusal(huge).message()).contains("16 GiB");
    }
}
