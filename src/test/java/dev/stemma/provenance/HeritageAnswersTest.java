package dev.stemma.provenance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Options;
import dev.stemma.api.Story;
import dev.stemma.query.Graphs;
import dev.stemma.query.Ids;
import dev.stemma.reports.WithReports;
import dev.stemma.rights.RightsTerm;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeritageAnswersTest extends WithReports {
    private static final String COLUMNS = "resource level reason levelFrom";

    @Test
    void theExampleTellsItsStory() {
        archive.add(Options.defaults(), Path.of("examples/heritage"));
        Story story = story("ding-front.jpg");
        assertThat(story.ancestors())
                .map(each -> each.entity().id() + " " + each.entity().kind())
                .containsExactly("ding-front.tif FILE", "YX-0001 ARTEFACT");
        assertThat(story.events())
                .map(each -> each.title() + " " + each.date() + " "
                        + each.administrators().size() + " " + Stories.roles(each.regulations()))
                .containsExactly(
                        "青铜器影像采集 2024-03-12/2024-03-14 1 [yx-capture-rules]",
                        "网络版影像制作 2024-04-01/2024-04-02 1 [yx-release-rules]");
        assertThat(Stories.ids(story("yx-release-rules").events())).containsExactly("yx-web-copies");
        assertThat(story("yx-secret").touched()).map(Story.Entity::id).containsExactly("hu-findspot.tif");
        assertThat(story("YX-0001").descendants()).hasSize(4);
        assertThat(report("made-from-artefact", "resource made", "artefact=YX-0001"))
                .containsExactly(
                        "ding-front.tif directly",
                        "ding-inscription.tif directly",
                        "ding-photos directly",
                        "ding-front.jpg indirectly");
        assertThat(report("regulations", "regulation made", "resource=ding-front.jpg"))
                .containsExactly("yx-capture-rules ding-front.tif", "yx-release-rules ding-front.jpg");
        assertThat(report("access", "resource level caveats permissions", "on=2025-12-31"))
                .contains("yx-bronzes 秘密  ", "ding-inscription.tif 内部 铭文尚未发表 馆内研究", "ding-front.jpg 公开  浏览");
        assertThat(report("access", "resource level caveats permissions", "on=2026-01-01"))
                .contains("ding-inscription.tif none  ", "ding-photos 公开  浏览");
    }

    @Test
    void aReferenceMakesNothing() {
        add(resource(
                "r",
                "<relations type='Reference' entity='业务实体'>f</relations>"
                        + "<relations type='参照' entity='机构实体'>a</relations>"));
        assertThat(archive.pairs("st:object")).containsExactly("f r");
        assertThat(archive.pairs("prov:wasGeneratedBy|prov:wasAttributedTo")).isEmpty();
    }

    @Test
    void aWholeTakesTheHighestLevelEvenInALoop() {
        add(
                resource("a", part("b")),
                resource("b", part("c")),
                resource("c", part("a") + part("d")),
                ruled("d", "机密", ""),
                resource("e", ""));
        assertThat(report("access", COLUMNS))
                .containsExactly(
                        "a 机密 in-force d", "b 机密 in-force d", "c 机密 in-force d", "d 机密 in-force d", "e none no-rule e");
        assertThat(report("access", "resource level rank", "ranking=机密 < top")).contains("a 机密 1");
        assertThat(report("access", "resource level rank", "ranking=low<top")).contains("a top 2");
    }

    @Test
    void doubtCountsAsTheHighest() {
        add(
                ruled("a", "密", ""),
                ruled("b", "", ""),
                ruled("c", "公开", date("到期日期", "2020-02-31")),
                ruled("d", "公开", date("其他", "2020")),
                ruled("e", "公开", date("生效日期", "2021") + date("到期日期", "2020")),
                resource("f", "<accesses>gone</accesses>"),
                resource("g", part("gone")),
                resource("h", "<acesses>x</acesses>"));
        assertThat(report("access", COLUMNS))
                .containsExactly(
                        "a 绝密 unknown-level a",
                        "b 绝密 unknown-level b",
                        "c 绝密 unreadable-date c",
                        "d 绝密 unreadable-date d",
                        "e 绝密 unreadable-date e",
                        "f 绝密 dangling-link f",
                        "g 绝密 undescribed-member gone",
                        "h 绝密 unreadable-rule h");
    }

    @Test
    void aRuleHoldsOnItsFirstAndLastDay() {
        add(ruled("a", "秘密", date("生效日期", "2020年3月1日") + date("到期日期", "2020-03-05T00:00:00+08:00")));
        assertThat(List.of("02-29", "03-01", "03-05", "03-06"))
                .flatMap(day -> report("access", "level", "on=2020-" + day))
                .containsExactly("none", "秘密", "秘密", "none");
    }

    @Test
    void aTimeOfGrantIsAStartOrAnInterval() {
        LocalDate day = LocalDate.of(2030, 6, 15);
        assertThat(List.of("2030-06-15", "2020/2030-06-15", "2020/..", "2031", "2020/2029", "soon", "2020/P1Y"))
                .map(period -> RightsTerm.of(period, List.of()).covers(day).name())
                .containsExactly("YES", "YES", "YES", "NO", "NO", "PERHAPS", "PERHAPS");
    }

    private Story story(String id) {
        Graphs graphs = archive.graphs();
        return Provenance.of(graphs, Ids.resolve(graphs, id, null));
    }

    private void add(String... entities) {
        archive.add("<all>" + String.join("\n", entities) + "</all>");
    }

    private static String resource(String id, String more) {
        return "<resourceEntity type='集合'><identifier type='标识符'>%s</identifier>%s</resourceEntity>"
                .formatted(id, more);
    }

    private static String ruled(String id, String level, String dates) {
        return resource(id, "<accesses>rule-" + id + "</accesses>") + "<accessEntity><accessIdentifier>rule-" + id
                + "</accessIdentifier><securityLevel>" + level + "</securityLevel>" + dates + "</accessEntity>";
    }

    private static String part(String id) {
        return "<relations type='HasPart' entity='资源实体'>" + id + "</relations>";
    }

    private static String date(String type, String value) {
        return "<accessDate type='" + type + "'>" + value + "</accessDate>";
    }
}
