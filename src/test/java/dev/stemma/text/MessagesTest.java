package dev.stemma.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private static Map<String, List<String>> places(Path file) throws IOException {
        Properties messages = new Properties();
        try (Reader in = Files.newBufferedReader(file)) {
            messages.load(in);
        }
        Map<String, List<String>> places = new TreeMap<>();
        messages.forEach((key, text) -> places.put(
                key.toString(),
                Pattern.compile("\\{\\d}")
                        .matcher(text.toString())
                        .results()
                        .map(MatchResult::group)
                        .distinct()
                        .sorted()
                        .toList()));
        return places;
    }

    @Test
    void everyMessageIsInEveryLanguageWithTheSamePlaces() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/dev/stemma/messages"))) {
            List<Path> english = files.filter(file -> file.toString().endsWith("_en.properties"))
                    .toList();
            assertThat(english).isNotEmpty();
            for (Path file : english) {
                for (String language : List.of("_zh.", "_ja.")) {
                    Path other = Path.of(file.toString().replace("_en.", language));
                    assertThat(places(other)).as(other.toString()).isEqualTo(places(file));
                }
            }
        }
    }
}
