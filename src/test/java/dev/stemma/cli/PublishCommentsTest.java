package dev.stemma.cli;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishCommentsTest {
    @Test
    void aPolicyThatPublishesExtensionsStillWithholdsTheirComments(@TempDir Path folder) throws IOException {
        Cli cli = new Cli(folder);
        String extension = "<objectCharacteristicsExtension><x xmlns='urn:x'>for all<!-- staff only --></x>"
                + "</objectCharacteristicsExtension>";
        cli.run("import", cli.file("a.xml", document(file("f").replace("</format>", "</format>" + extension))));
        Path out = folder.resolve("public");
        cli.run("publish", "--to", out, "--policy", cli.file("p.json", "{\"withholdExtensions\": false}"));
        try (InputStream in = new GZIPInputStream(Files.newInputStream(out.resolve("published.nq.gz")))) {
            assertThat(new String(in.readAllBytes(), UTF_8)).contains("for all").doesNotContain("staff only");
        }
    }
}
