package dev.stemma.search;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.object;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.graph.Iris;
import dev.stemma.query.Graphs;
import dev.stemma.testing.Contract;
import dev.stemma.testing.Premis;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.junit.jupiter.api.Test;

class SearchTest extends Contract {
    private static final String DIGEST = "9e107d9d372bb6826bd81d3542a419d6";

    private static String named(String id, String name) {
        return file(id, tag("originalName", name));
    }

    private List<String> find(String text) {
        Graphs graphs = archive.graphs();
        return ids(Search.find(graphs, NameIndex.of(graphs, 1000), text, 0, 1000));
    }

    private List<String> ids(List<Node> entities) {
        return Card.of(archive.graphs(), entities).stream().map(Card::id).toList();
    }

    @Test
    void findsPartsOfNamesInAnyScriptCaseOrWidth() {
        archive.add(document(
                named("zh", "永乐大典卷二.tif"),
                named("ja", "ききがき 1972.wav"),
                named("cs", "Šťastný Deník.pdf"),
                agent("lab", "Imaging Studio")));
        assertThat(find("大典")).containsExactly("zh");
        assertThat(find("典")).containsExactly("zh");
        assertThat(find("ｷｷｶﾞｷ　１９７２")).containsExactly("ja");
        assertThat(find("denik STAST")).containsExactly("cs");
        assertThat(find("studio")).containsExactly("lab");
        assertThat(find("大典 studio")).isEmpty();
        assertThat(find(" ")).isEmpty();
        assertThat(find("\" } UNION { ?entity ?p ?o } #")).isEmpty();
    }

    @Test
    void findsDigestsEventsSecondIdentifiersAndIris() {
        String fixity = tag("fixity", tag("messageDigestAlgorithm", "MD5"), tag("messageDigest", DIGEST));
        archive.add(document(
                object("file", "a", id("objectIdentifier", "ARK=ark:/99999/x7"), tag("objectCharacteristics", fixity)),
                event("e-1", "ingestion", "2020", on("a"))));
        assertThat(find(DIGEST.toUpperCase(Locale.ROOT))).containsExactly("a");
        assertThat(find("99999/x")).containsExactly("a");
        assertThat(find("e-1")).containsExactly("e-1");
        assertThat(find("http://localhost:3030/object/local/a")).containsExactly("a");
    }

    @Test
    void wholeMatchesComeFirstAndNumbersSortByValue() {
        archive.add(document(file("a-page"), file("page-10"), file("page-2"), file("page")));
        assertThat(find("page")).containsExactly("page", "a-page", "page-2", "page-10");
    }

    @Test
    void aStoreWithTooManyNamesIsStillListedAndSearchedByWholeNames() {
        archive.add(document(file("one"), file("two"), file("three")));
        Graphs graphs = archive.graphs();
        assertThat(NameIndex.of(graphs, 2)).isEmpty();
        assertThat(ids(Search.find(graphs, Optional.empty(), "two", 0, 9))).containsExactly("two");
        assertThat(ids(EntityKind.FILES.slice(graphs, 1, 2))).containsExactly("three", "two");
    }

    @Test
    void theIndexFindsWhatAScanFinds() {
        Random random = new Random(5);
        String letters = "abc1-典卷";
        List<String> names = Stream.generate(() -> random.ints(9, 0, letters.length())
                        .mapToObj(i -> letters.substring(i, i + 1))
                        .collect(Collectors.joining()))
                .distinct()
                .limit(150)
                .toList();
        archive.add(document(names.stream().map(Premis::file).toArray(String[]::new)));
        NameIndex directory = NameIndex.of(archive.graphs(), 1000).orElseThrow();
        for (String name : names) {
            int start = random.nextInt(5);
            String part = name.substring(start, start + 1 + random.nextInt(4));
            assertThat(directory.containing(part).map(Iris::valueOf))
                    .containsExactlyInAnyOrderElementsOf(
                            names.stream().filter(each -> each.contains(part)).toList());
        }
    }
}
