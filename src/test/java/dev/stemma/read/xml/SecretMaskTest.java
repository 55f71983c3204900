package dev.stemma.read.xml;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecretMaskTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<inhibitorKey>hunter2</inhibitorKey>",
                "<p:inhibitorKey a='>hunter2'\n>hunter2\nhunter2</p:inhibitorKey >",
                "<inhibitorKy>hunter2</inhibitorKy>",
                "<loginInfo><user>hunter2</user><loginInfo>a</loginInfo>hunter2</loginInfo>",
                "<loginInfo><![CDATA[</loginInfo>hunter2]]>hunter2</loginInfo>",
                "<loginInfo><!-- </loginInfo> -->hunter2</loginInfo>",
                "<loginInfo note='hunter2'/>",
                "<crawl loginInfo = \"a>hunter2'\"/>",
                "<!-- <inhibitorKey>hunter2</inhibitorKey> -->",
                "<note>&lt;inhibitorKey&gt;hunter2&lt;/inhibitorKey&gt;</note>",
                "<note>&lt;inhibitorKey>hunter2&lt;/inhibitorKey></note>",
                "inhibitorKey>hunter2</inhibitorKey>",
                "<!DOCTYPE a [<!ENTITY key \"hunter2\">]>"
            })
    void hidesTheSecretAndNoMore(String xml) {
        String shown = SecretMask.of("<before/>" + xml + "<after>open</after>");
        assertThat(shown)
                .doesNotContain("hunter2")
                .contains("[withheld]")
                .startsWith("<before/>")
                .endsWith("<after>open</after>");
        assertThat(shown.lines()).hasSameSizeAs(xml.lines().toList());
    }

    @Test
    void aSecretThatIsNeverClosedHidesTheRest() {
        assertThat(SecretMask.of("<inhibitorKey>hunter2<a>\nhunter2"))
                .isEqualTo("<inhibitorKey>[withheld]\n[withheld]");
    }

    @Test
    void leavesOtherTextAlone() {
        String xml = "<note a='b'>The inhibitorKey is kept elsewhere &amp; safe</note><inhibitorKey/><b>c</b>";
        assertThat(SecretMask.of(xml)).isEqualTo(xml);
    }
}
