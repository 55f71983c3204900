package dev.stemma;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesSchemaTest {
    private static final Pattern VERSION = Pattern.compile("version=\"([23])\\.(\\d)\"");

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("examples"))) {
            return files.filter(file -> file.toString().endsWith(".xml"))
                    // These two standards have no XML schema.
                    .filter(file -> !file.startsWith("examples/website") && !file.startsWith("examples/heritage"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void isValidAgainstItsOfficialSchema(Path example) throws IOException, InterruptedException {
        Path schemas = Needs.shared("schemas");
        ProcessBuilder xmllint = new ProcessBuilder(
                Needs.program("xmllint").toString(),
                "--nonet",
                "--noout",
                "--schema",
                schemas.resolve(schemaOf(Files.readString(example))).toString(),
                example.toString());
        xmllint.environment()
                .put("XML_CATALOG_FILES", schemas.resolve("catalog.xml").toString());
        Process process = xmllint.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    private static String schemaOf(String xml) {
        if (xml.contains("<mets ")) {
            return xml.contains("/METS/v2") ? "mets2-with-premis.xsd" : "mets1-with-premis.xsd";
        }
        Matcher version = VERSION.matcher(xml);
        assertThat(version.find()).as("states its PREMIS version").isTrue();
        return "premis-v%s-%s.xsd".formatted(version.group(1), version.group(2));
    }
}
