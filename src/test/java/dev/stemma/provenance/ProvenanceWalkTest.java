package dev.stemma.provenance;

import static dev.stemma.provenance.Stories.depths;
import static dev.stemma.provenance.Stories.steps;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.relationship;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Language;
import dev.stemma.api.Story;
import dev.stemma.render.story.StoryFormat;
import dev.stemma.testing.WithArchive;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProvenanceWalkTest extends WithArchive {
    private static final int FAR = 1000;

    /** Random derivations, stated from either side, through either identifier, in three documents. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void agreesWithFloydAndWarshall(int seed) {
        Random random = new Random(seed);
        int size = 18;
        int described = size - 2;
        int[][] distance = new int[size][size];
        boolean[][] derives = new boolean[size][size];
        String[] stated = new String[size];
        for (int i = 0; i < size; i++) {
            stated[i] = id("objectIdentifier", "alias" + i);
        }
        for (int i = 0; i < 12 + 4 * seed; i++) {
            int stater = random.nextInt(described);
            int other = random.nextInt(size);
            boolean up = random.nextBoolean();
            String name = (other < described && random.nextBoolean() ? "alias" : "n") + other;
            stated[stater] += relationship("derivation", up ? "has source" : "is source of", name);
            derives[up ? stater : other][up ? other : stater] = true;
        }
        String[] documents = {"", "", ""};
        for (int i = 0; i < described; i++) {
            documents[random.nextInt(3)] += file("n" + i, stated[i]);
        }
        archive.add(document(documents[0]), document(documents[1]), document(documents[2]));
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                distance[i][j] = i == j ? 0 : derives[i][j] ? 1 : FAR;
            }
        }
        for (int k = 0; k < size; k++) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    distance[i][j] = Math.min(distance[i][j], distance[i][k] + distance[k][j]);
                }
            }
        }
        for (int subject = 0; subject < described; subject++) {
            compare(subject, derives, distance);
        }
    }

    private void compare(int subject, boolean[][] derives, int[][] distance) {
        List<String> ancestors = new ArrayList<>();
        List<String> descendants = new ArrayList<>();
        List<String> steps = new ArrayList<>();
        for (int i = 0; i < derives.length; i++) {
            if (i != subject && distance[subject][i] < FAR) {
                ancestors.add("n" + i + " " + distance[subject][i]);
            }
            if (i != subject && distance[i][subject] < FAR) {
                descendants.add("n" + i + " " + distance[i][subject]);
            }
            for (int j = 0; j < derives.length; j++) {
                if (derives[i][j] && (distance[subject][i] < FAR || distance[j][subject] < FAR)) {
                    steps.add("n" + j + " > n" + i + " []" + (distance[j][i] < FAR ? " loop" : ""));
                }
            }
        }
        Story story = Provenance.of(archive.graphs(), "n" + subject);
        assertThat(depths(story.ancestors())).containsExactlyInAnyOrderElementsOf(ancestors);
        assertThat(depths(story.descendants())).containsExactlyInAnyOrderElementsOf(descendants);
        assertThat(steps(story)).containsExactlyInAnyOrderElementsOf(steps);
    }

    @Test
    void aLongChainNeedsNoStack() throws InterruptedException, ExecutionException {
        archive.add(document(IntStream.rangeClosed(1, 3000)
                .mapToObj(i -> file("n" + i, relationship("derivation", "has source", "n" + (i - 1))))
                .toArray(String[]::new)));
        FutureTask<List<String>> texts = new FutureTask<>(() -> {
            Story story = Provenance.of(archive.graphs(), "n3000");
            assertThat(depths(story.ancestors())).hasSize(3000).endsWith("n0 3000");
            for (StoryFormat format : StoryFormat.values()) {
                assertThat(write(format, story, true)).contains("n2999");
            }
            return List.of(write(StoryFormat.TEXT, story, false), write(StoryFormat.TEXT, story, true));
        });
        new Thread(null, texts, "small stack", 256 * 1024).start();
        assertThat(texts.get().get(0))
                .contains("breaks off at n0", "2,900 more", "at depth 3,000")
                .doesNotContain("n1500");
        assertThat(texts.get().get(1)).contains("(level 1,500) n1500").hasSizeLessThan(600_000);
    }

    @Test
    void diamondsGiveOneBranchToAStep() throws IOException {
        archive.add(document(IntStream.range(2, 82)
                .mapToObj(i -> file(
                        "n" + i,
                        relationship("derivation", "has source", "n" + (i / 2 * 2 - 2)),
                        relationship("derivation", "has source", "n" + (i / 2 * 2 - 1))))
                .toArray(String[]::new)));
        Story story = Provenance.of(archive.graphs(), "n80");
        assertThat(story.steps()).hasSize(158);
        assertThat(write(StoryFormat.TEXT, story, true).lines().filter(line -> line.contains("─ ")))
                .hasSize(158);
    }

    private static String write(StoryFormat format, Story story, boolean all) throws IOException {
        StringWriter out = new StringWriter();
        format.write(story, Language.EN, all, out);
        return out.toString();
    }
}
