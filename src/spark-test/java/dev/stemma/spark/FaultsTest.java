package dev.stemma.spark;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Options;
import dev.stemma.testing.WithArchive;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultsTest extends WithArchive {
    @Test
    void onAnotherFileSystemABadFileIsAFindingAndAFailedTaskAddsNothing() {
        Path good = archive.write("a b/好.xml", document(file("good")));
        Path other = archive.write("other.xml", document(file("other")));
        for (String name : List.of("throws.xml", "denied.xml", "late.xml", "unlisted/unseen.xml")) {
            archive.write(name, document(file(name)));
        }
        archive.write("cut.xml", document(file("cut")).substring(0, 150));
        Vault.FAIL_A_SHARD.set(true);
        Path output = temporary.resolve("out");

        Sparks.Ending ending = Sparks.run("vault:" + archive.in, "vault:" + output);

        assertThat(ending.code()).as(ending.err()).isZero();
        assertThat(ending.out()).contains("Files converted: 2", "Files refused: 5");
        assertThat(Vault.FAIL_A_SHARD).isFalse();
        assertThat(output.toFile().list()).containsExactlyInAnyOrder("_SUCCESS", "findings", "paths", "quads");
        Written written = new Written(output, ending.out());
        archive.add(Options.defaults(), good, other);
        assertThat(written.quads("quads")).containsExactlyElementsOf(archive.quads());
        assertThat(written.quads("paths")).hasSize(2).anyMatch(quad -> quad.contains("vault:" + good));
        assertThat(written.brief())
                .containsExactlyInAnyOrder(
                        "unreadable throws.xml:0",
                        "unreadable denied.xml:0",
                        "unreadable late.xml:0",
                        "unreadable unlisted:0",
                        "unreadable cut.xml:2");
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
