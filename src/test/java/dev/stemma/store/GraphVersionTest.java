package dev.stemma.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.stemma.vocab.JarEntries;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphVersionTest {
    private static String afterChanging(String start) {
        Map<String, Long> checksums = new TreeMap<>(JarEntries.checksums());
        String path = checksums.keySet().stream()
                .filter(each -> each.startsWith(start))
                .findFirst()
                .orElseThrow();
        checksums.merge(path, 1L, Long::sum);
        return GraphVersion.of(checksums);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "data/ontology/known-terms.txt",
                "data/ontology/conversions/",
                "data/shapes/common/",
                "data/queries/premis3-rdf/in/",
                "data/queries/premis3-rdf/concepts.ttl",
                "messages/findings_ja",
                "read/"
            })
    void whatShapesTheGraphChangesIt(String path) {
        assertThat(afterChanging(path)).isNotEqualTo(GraphVersion.CURRENT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"assets/", "data/queries/reports/", "web/"})
    void whatOnlyShowsTheGraphDoesNot(String path) {
        assertThat(afterChanging(path)).isEqualTo(GraphVersion.CURRENT);
    }

    @Test
    void itCoversEveryClassThatAStoreCanReach() {
        Deque<JavaClass> open = new ArrayDeque<>(List.of(new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("dev.stemma")
                .get(LocalStore.class)));
        Set<String> reached = new HashSet<>();
        while (!open.isEmpty()) {
            JavaClass next = open.pop();
            if (next.getName().startsWith("dev.stemma.") && reached.add(next.getName())) {
                next.getDirectDependenciesFromSelf().forEach(each -> open.push(each.getTargetClass()));
            }
        }
        assertThat(reached)
                .hasSizeGreaterThan(100)
                .allMatch(name -> GraphVersion.covers(
                        name.substring("dev.stemma.".length()).replace('.', '/')));
    }
}
