package dev.stemma.shapes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.Stemma;
import dev.stemma.api.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A fixture is named for its rule, and holds records that break it beside near misses that do not. Its comments list
 * all its findings, as {@code expect: severity rule unit id}, and may choose a {@code profile:}.
 */
class RuleFixturesTest {
    static final Path FOLDER = Path.of("src/test/resources/rules");

    static List<Path> fixtures() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void givesExactlyTheFindingsThatItLists(Path fixture) throws IOException {
        String xml = Files.readString(fixture);
        String profile = comments(xml, "profile").stream().findFirst().orElse(null);

        assertThat(Stemma.validate(List.of(fixture), Options.defaults().withProfile(profile))
                        .findings())
                .as(fixture.toString())
                .allSatisfy(
                        finding -> assertThat(finding.message()).isNotBlank().doesNotContain("{unit}"))
                .map(found -> "%s %s %s %s".formatted(found.severity().key(), found.rule(), found.unit(), found.id()))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(comments(xml, "expect"));
    }

    private static List<String> comments(String xml, String key) {
        return Pattern.compile("<!-- " + key + ": (.*?) -->")
                .matcher(xml)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
