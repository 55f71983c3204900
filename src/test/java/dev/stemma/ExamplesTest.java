package dev.stemma;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Finding;
import dev.stemma.api.Options;
import dev.stemma.api.Severity;
import dev.stemma.api.Store;
import dev.stemma.api.Validation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesTest {
    private static final Path EXAMPLES = Path.of("examples");
    private static final Pattern RULES = Pattern.compile("Rules: (.+) -->");

    @Test
    void theCollectionHasNoViolationAndNoWarning() throws IOException {
        Validation validation = Stemma.validate(List.of(EXAMPLES), Options.defaults());
        assertThat(faults(validation)).isEmpty();
        assertThat(validation.documents()).isEqualTo(xmlFiles(EXAMPLES).size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"archive.xml", "zh", "ja"})
    void standsAlone(String name) {
        assertThat(faults(Stemma.validate(List.of(EXAMPLES.resolve(name)), Options.defaults())))
                .isEmpty();
    }

    @Test
    void theChineseRecordConformsToNlc() {
        assertThat(faults(Stemma.validate(
                        List.of(EXAMPLES.resolve("zh")), Options.defaults().withProfile("nlc"))))
                .isEmpty();
    }

    @Test
    void theStoreTellsTheStoriesOfTheReadme(@TempDir Path folder) {
        try (Store store = Stemma.openOrCreate(folder.resolve("store"), null)) {
            store.importFiles(List.of(EXAMPLES), Options.defaults());
            assertThat(ids(store, "[ dcterms:identifier 'book-pdfa.pdf' ] prov:wasDerivedFrom+ ?it"))
                    .containsExactly(
                            "book.pdf",
                            "page-1.jp2",
                            "page-1.tif",
                            "page-2.jp2",
                            "page-2.tif",
                            "page-3.jp2",
                            "page-3.tif");
            assertThat(ids(store, "[ dcterms:identifier 'xianzhi.pdf' ] prov:wasDerivedFrom+ ?it"))
                    .containsExactly("xianzhi-1.tif", "xianzhi-2.tif");
            assertThat(ids(store, "[ dcterms:identifier 'kikigaki.mp3' ] prov:wasDerivedFrom+ ?it"))
                    .containsExactly("kikigaki.flac", "kikigaki.wav");
            assertThat(ids(store, "[ dcterms:identifier 'letter.wpd' ] dcterms:requires+ ?it"))
                    .containsExactly("ms-dos-6.22", "wordperfect-5.1");
            assertThat(ids(store, "[ dcterms:identifier 'film-virus-check' ] st:object ?it"))
                    .containsExactly("film.avi");
            assertThat(
                            ids(
                                    store,
                                    "[ st:outcome <http://id.loc.gov/vocabulary/preservation/eventOutcome/fai> ; st:object ?it ]"))
                    .containsExactly("page-2.tif", "soundings.dat");
            assertThat(
                            ids(
                                    store,
                                    "?it a premis:Event MINUS { ?it a <https://w3id.org/stemma/web-archive#Activity> } MINUS { ?it a ch:Function } FILTER NOT EXISTS { ?it st:eventType [] ; st:outcome [] ; st:time [] }"))
                    .isEmpty();
        }
    }

    static List<Path> faulty() throws IOException {
        try (Stream<Path> entries = Files.list(Path.of("examples-faulty"))) {
            return entries.filter(entry -> !entry.endsWith("README.md"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("faulty")
    void aFaultyExampleBreaksJustTheRulesThatItsCommentNames(Path example) throws IOException {
        Matcher rules = RULES.matcher(Files.readString(xmlFiles(example).get(0)));
        assertThat(rules.find()).as("names its rules").isTrue();
        Validation validation = Stemma.validate(List.of(example), Options.defaults());
        assertThat(validation.conforms()).isFalse();
        assertThat(faults(validation))
                .extracting(Finding::rule)
                .containsOnly(rules.group(1).split(", ", -1));
    }

    private static List<Finding> faults(Validation validation) {
        return validation.findings().stream()
                .filter(finding -> finding.severity() != Severity.INFO)
                .toList();
    }

    private static List<Path> xmlFiles(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> file.toString().endsWith(".xml")).toList();
        }
    }

    private static List<String> ids(Store store, String pattern) {
        return store.query(
                "SELECT DISTINCT ?id { " + pattern + " . ?it dcterms:identifier ?id } ORDER BY ?id", query -> {
                    List<String> ids = new ArrayList<>();
                    query.execSelect()
                            .forEachRemaining(
                                    row -> ids.add(row.getLiteral("id").getString()));
                    return ids;
                });
    }
}
