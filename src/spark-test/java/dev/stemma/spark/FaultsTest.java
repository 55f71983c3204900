package dev.stemma.spark;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Options;
import dev.stemma.testing.WithArchive;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultsTest extends WithArchive {
    @Test
    void onAnotherFileSystemABadFileIsAFindingAndAFailedTaskAddsNothing() {
        Path good = archive.write("a b/好.xml", document(file("good")));
        Path other = archive.write("other.xml", document(file("other")));
        Path late = archive.write("late.xml", document(file("late")));
        Path unseen = archive.write("unlisted/unseen.xml", document(file("unseen")));
        archive.write("denied.xml", document(file("denied")));
        archive.write("cut.xml", document(file("cut")).substring(0, 150));
        Vault.FAIL_A_SHARD.set(true);
        Path output = temporary.resolve("out");

        Sparks.Ending ending = Sparks.run("vault:" + archive.in, "vault:" + output);

        assertThat(ending.code()).as(ending.err()).isZero();
        assertThat(ending.out()).contains("Files converted: 4", "Files refused: 2");
        assertThat(Vault.FAIL_A_SHARD).isFalse();
        assertThat(output.toFile().list()).containsExactlyInAnyOrder("_SUCCESS", "findings", "paths", "quads");
        Written written = new Written(output, ending.out());
        archive.add(Options.defaults(), good, other, late, unseen);
        assertThat(written.quads("quads")).containsExactlyElementsOf(archive.quads());
        assertThat(written.quads("paths")).hasSize(4).anyMatch(quad -> quad.contains("vault:" + good));
        assertThat(written.brief()).containsExactlyInAnyOrder("unreadable denied.xml:0", "unreadable cut.xml:2");
    }

    @Test
    void aFaultThatDoesNotPassFailsTheJobAndIsNoFinding() {
        archive.write("throws.xml", document(file("sound")));
        Path output = temporary.resolve("out");

        Sparks.Ending ending = Sparks.run("vault:" + archive.in, "vault:" + output);

        assertThat(ending.code()).isEqualTo(2);
        assertThat(ending.err()).contains("throws.xml: driver fault");
        assertThat(output.resolve("_SUCCESS")).doesNotExist();
    }

    /** IN holds the file a.xml, and OUT is new. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IN                              | Missing required parameter: 'OUTPUT'
            IN/none OUT                     | none: no such folder
            IN/a.xml OUT                    | a.xml: no such folder
            IN/none OUT --lang zh           | 没有这个文件夹
            nosuch:/in OUT                  | No FileSystem for scheme "nosuch"
            examples IN                     | exists already, and is never overwritten
            examples IN/a.xml               | exists already, and is never overwritten
            examples IN/a.xml/out           | a.xml/out:
            IN IN/out                       | is inside the input
            IN OUT --shards 0               | --shards must be 1 or more
            IN OUT --base archive           | archive
            IN OUT --profile premis-9       | premis-9
            IN OUT --shapes IN/none.ttl     | none.ttl
            """)
    void aWrongCallIsExplainedAndWritesNothing(String call, String message) {
        Path kept = archive.write("a.xml", "kept");
        Path output = temporary.resolve("out");

        Sparks.Ending ending = Sparks.run(Arrays.stream(call.split(" "))
                .map(word -> word.equals("OUT") ? output : word.replace("IN", archive.in.toString()))
                .toArray());

        assertThat(ending.code()).isEqualTo(2);
        assertThat(ending.err()).contains(message).doesNotContain("\tat ");
        assertThat(output).doesNotExist();
        assertThat(archive.in.toFile().list()).containsExactly("a.xml");
        assertThat(kept).hasContent("kept");
    }
}
