package dev.stemma.read;

import static dev.stemma.testing.Archive.brief;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.Stemma;
import dev.stemma.api.Options;
import dev.stemma.api.Validation;
import dev.stemma.describe.content.Inspection;
import dev.stemma.files.GzipInput;
import dev.stemma.testing.Gzip;
import dev.stemma.testing.WithArchive;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GzipTest extends WithArchive {
    private static final String XML = document(file("f"));

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    private static byte[] member(String text, int flags, String fields) throws IOException {
        byte[] plain = Gzip.of(text.getBytes(UTF_8));
        byte[] header = join(Arrays.copyOf(plain, 10), HexFormat.of().parseHex(fields));
        header[3] = (byte) flags;
        CRC32 crc = new CRC32();
        crc.update(header);
        byte[] checksum = {(byte) crc.getValue(), (byte) (crc.getValue() >> 8)};
        return join(header, (flags & 2) == 0 ? new byte[0] : checksum, Arrays.copyOfRange(plain, 10, plain.length));
    }

    private Validation validate(byte[] bytes) {
        return Stemma.validate(List.of(archive.write("a.gz", bytes)), Options.defaults());
    }

    private Inspection<String> inspect(byte[] bytes) throws IOException {
        return Inspection.of(
                archive.write("a.gz", bytes), Set.of(), (in, format) -> new String(in.readAllBytes(), UTF_8), n -> {});
    }

    @ParameterizedTest
    @CsvSource({"4, 0300736c01", "4, 0600736cffff0102", "4, 0000", "8, e9ff00", "16, 00", "2, ''", "31, 01007a61006200"
    })
    void anyHeaderThatGzipAcceptsIsReadInEveryMember(int flags, String fields) throws IOException {
        byte[] packed = join(
                member(XML.substring(0, 99), flags, fields),
                member("", flags, fields),
                member(XML.substring(99), flags, fields),
                new byte[40_000]);
        assertThat(validate(packed).entities()).isEqualTo(1);
        assertThat(validate(packed).findings()).isEmpty();
        assertThat(inspect(packed).inside()).isEqualTo(XML);
        assertThat(inspect(packed).trouble()).isNull();
    }

    @Test
    void everyCutAndEveryChangedByteOfAMemberWithAHeaderChecksumIsReported() throws IOException {
        byte[] sound = member("one line of text", 30, "01007a61006200");
        for (int at = 1; at < sound.length; at++) {
            byte[] changed = sound.clone();
            changed[at] ^= 1;
            for (byte[] bad : List.of(changed, Arrays.copyOf(sound, at))) {
                assertThat(inspect(join(sound, bad)).trouble())
                        .as("byte %d", at)
                        .isNotNull();
            }
        }
    }

    @Test
    void aDocumentWithDamagedDataIsRefusedAndOneWithBytesAfterItIsReadWithAWarning() throws IOException {
        byte[] packed = member(XML, 0, "");
        Validation followed = validate(join(packed, "rubbish".getBytes(UTF_8)));
        assertThat(followed.entities()).isEqualTo(1);
        assertThat(brief(followed.findings())).containsExactly("gzip a.gz:0");
        packed[packed.length - 6] ^= 1;
        assertThat(brief(validate(packed).findings()))
                .singleElement()
                .asString()
                .startsWith("unreadable");
    }

    @Test
    void bytesAfterRdfGetTheSameWarning() throws IOException {
        String agent = "http://www.loc.gov/premis/rdf/v3/Agent";
        for (String text : List.of(
                "<urn:a> a <" + agent + "> .",
                "{\"@id\": \"urn:a\", \"@type\": \"" + agent + "\"}",
                "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#'><r:Description r:about='urn:a'>"
                        + "<r:type r:resource='" + agent + "'/></r:Description></r:RDF>")) {
            byte[] packed = Gzip.of(text.getBytes(UTF_8));
            assertThat(brief(validate(join(packed, "rubbish".getBytes(UTF_8))).findings()))
                    .containsOnlyOnce("gzip a.gz:0");
            assertThat(brief(validate(join(packed, Arrays.copyOf(packed, 20))).findings()))
                    .singleElement()
                    .asString()
                    .startsWith("unreadable");
        }
    }

    @Test
    void dataLargerThanTheBuffersComesBackWhole() throws IOException {
        byte[] noise = new byte[100_000];
        new Random(1).nextBytes(noise);
        byte[] zeros = new byte[300_000];
        try (InputStream in = new GzipInput(new ByteArrayInputStream(join(Gzip.of(noise), Gzip.of(zeros))))) {
            assertThat(in.readAllBytes()).isEqualTo(join(noise, zeros));
        }
    }

    @Test
    void aDiskFaultBetweenMembersIsNotTheEnd() throws IOException {
        InputStream failing = new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("disk");
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                return read();
            }
        };
        try (InputStream in =
                Limits.unpacked(new SequenceInputStream(new ByteArrayInputStream(member(XML, 0, "")), failing), 999)) {
            assertThatThrownBy(in::readAllBytes).hasMessage("disk");
        }
    }
}
