package dev.stemma.export.xml;

import static dev.stemma.testing.Premis.V3;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.object;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.testing.Archive;
import dev.stemma.testing.WithArchive;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XmlCommentsTest extends WithArchive {
    private static final String BLOCK =
            "<!-- a <b> --><x xmlns=\"urn:x\">one<?tool keep?> two<y><!--in--></y><x/></x><?end?>";

    private static String agent(String extension) {
        return tag("agent", id("agentIdentifier", "a"), tag("agentExtension", extension));
    }

    @Test
    void commentsComeOutWhereTheyStoodInEveryVersionAndThroughRdf(@TempDir Path other) {
        archive.add(document(object("representation", "r"), agent(BLOCK)));
        try (Archive copy = new Archive(other)) {
            assertThat(copy.add(XmlResult.of(archive, "nquads").xml()).findings())
                    .isEmpty();
            for (XmlResult result : new XmlResult[] {
                XmlResult.of(archive, "premis-3.0"),
                XmlResult.of(archive, "premis-2.2"),
                XmlResult.of(copy, "premis-3.0")
            }) {
                assertThat(result.xml()).contains(BLOCK);
                assertThat(result.told()).isEmpty();
            }
        }
    }

    @Test
    void commentsDoNotMakeRepeatsDifferAndThoseNotWrittenAreListed() {
        String block = "<x xmlns=\"urn:x\"><![CDATA[a<b]]></x>";
        var imported = archive.add(document(file("f"), agent(block + "<!--1-->"), agent(block + "<!--2-->")));
        assertThat(imported.findings()).isEmpty();
        XmlResult result = XmlResult.of(archive, "premis-3.0");
        assertThat(result.xml()).contains("a&lt;b</x><!--1-->");
        assertThat(result.told()).containsExactly("LOST comment()");
    }

    @Test
    void aCommentAloneLeavesAnExtensionEmptyAndIsListed() {
        var imported = archive.add(document(file("f"), agent("<!-- to do -->")));
        assertThat(Archive.brief(imported.findings())).containsExactly("empty-unit 1.xml:3");
        assertThat(XmlResult.of(archive, "premis-3.0").told()).containsExactly("LOST comment()");
    }

    @Test
    void commentsOfAnExtensionThatAConversionMovesAreListed() {
        String environment = tag("environment", tag("environmentExtension", BLOCK));
        archive.add(document(object("representation", "r", environment))
                .replace(V3, "info:lc/xmlns/premis-v2")
                .replace("'3.0'", "'2.2'"));
        assertThat(XmlResult.of(archive, "premis-3.0").told()).contains("LOST comment()");
    }

    @Test
    void noSecretGetsPastInACommentAnInstructionOrCdata() {
        StringBuilder extensions = new StringBuilder();
        for (String content : new String[] {
            "<!-- <inhibitorKey>sesame</inhibitorKey> -->",
            "<!-- old inhibitorKey: sesame -->",
            "<?tool loginInfo='sesame'?>",
            "<inhibitorKey><!-- sesame --></inhibitorKey>",
            "<inhibitorKey>new</inhibitorKey><!-- was sesame -->",
            "<![CDATA[<inhibitorKey>]]><!-- -->sesame<![CDATA[</inhibitorKey>]]>"
        }) {
            extensions.append(tag("agentExtension", "<x xmlns='urn:x'>" + content + "</x>"));
        }
        archive.add(document(file("f"), tag("agent", id("agentIdentifier", "a"), extensions)));
        assertThat(archive.quads()).noneMatch(quad -> quad.contains("sesame"));
        assertThat(XmlResult.of(archive, "premis-3.0").told()).contains("SECRET agentExtension");
    }
}
