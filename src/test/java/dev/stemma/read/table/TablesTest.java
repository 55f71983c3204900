package dev.stemma.read.table;

import static dev.stemma.testing.Archive.brief;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.Stemma;
import dev.stemma.api.Finding;
import dev.stemma.api.ImportResult;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.api.Validation;
import dev.stemma.testing.WithArchive;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest extends WithArchive {
    private static final String EVENTS = "eventIdentifierType,eventIdentifierValue,eventType,eventDateTime\n";
    private static final String AGENTS =
            "agentIdentifierType,agentIdentifierValue,agentName,agentType\nlocal,a,Museum,机构\n";

    private Path workbook(Consumer<Worksheet> rest) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Catalogued in spring");
            Worksheet sheet = book.newWorksheet("事件");
            List<String> headers = List.of(EVENTS.strip().split(","));
            headers.forEach(header -> sheet.value(2, headers.indexOf(header), header));
            sheet.value(3, 0, "local");
            sheet.value(3, 1, "e1");
            sheet.value(3, 2, "capture");
            rest.accept(sheet);
        }
        return archive.write("book.xlsx", bytes.toByteArray());
    }

    private Finding only(Path file) {
        List<Finding> findings =
                Stemma.validate(List.of(file), Options.defaults()).findings();
        assertThat(findings).hasSize(1);
        return findings.get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, '\uFEFF', 移行する",
        "UTF-16, '', 移行する",
        "UTF-16LE, '', 迁移",
        "GB18030, '', 迁移",
        "GB18030, 文物数字化登记表, 朱镕基题字的扫描",
        "Shift_JIS, '', 移行する",
        "Shift_JIS, イベントの一覧, 移行"
    })
    void anUntidyFileGivesTheSameValues(String charset, String title, String type) {
        String csv = title + ";;\r\n\r\n" + EVENTS.replace(',', ';') + ";;\r\nlocal; e1 ;\"" + type
                + "\";2024年3月16日\r\nlocal;e2;x;2024/3/6 9:05";
        archive.add(
                Options.defaults(),
                archive.write("a.csv", csv.getBytes(Charset.forName(charset))).getParent());
        assertThat(archive.pairs("pm:eventType")).containsExactly("e1 " + type, "e2 x");
        assertThat(archive.pairs("pm:eventDateTime")).containsExactly("e1 2024-03-16", "e2 2024-03-06T09:05:00");
    }

    @ParameterizedTest
    @CsvSource({"GB18030, '事件标识符类型,事件标识符值,事件类型'", "Shift_JIS, 'イベント識別子タイプ,イベント識別子値,イベント・タイプ'"})
    void labelsHeadColumns(String charset, String headers) {
        archive.add(
                Options.defaults(),
                archive.write("a.csv", (headers + "\nlocal,e1,capture").getBytes(Charset.forName(charset))));
        assertThat(archive.pairs("pm:eventType")).containsExactly("e1 capture");
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, Prüfung der Gebäude", "windows-1251, Немо Бисуса", "EUC-KR, 국립중앙도서관 디지털 보존"})
    void aDoubtfulEncodingIsRefused(String charset, String type) {
        byte[] foreign = (EVENTS + "local,e1," + type + ",2020").getBytes(Charset.forName(charset));
        assertThat(only(archive.write("a.csv", foreign)).message()).contains("encoding", "UTF-8");
    }

    @Test
    void aUnitOfVersion2MakesTheRowVersion2() {
        assertThat(archive.add(EVENTS.strip() + ",eventDetail\nlocal,e1,capture,2020,At 600 ppi")
                        .findings())
                .extracting(Finding::rule)
                .containsExactly("event-without-object");
        assertThat(archive.pairs("st:profile")).containsExactly("e1 premis-2.2");
    }

    @Test
    void aWorkbookGivesWhatItsCellsShow() throws IOException {
        archive.add(Options.defaults(), workbook(sheet -> {
            sheet.value(3, 1, 12);
            sheet.style(3, 1).format("00000").set();
            sheet.value(3, 2, 0.1 + 0.2);
            sheet.value(3, 3, LocalDateTime.of(2024, 3, 16, 9, 30));
            sheet.style(3, 3).format("yyyy年m月d日").set();
        }));
        assertThat(archive.pairs("pm:eventDateTime")).containsExactly("00012 2024-03-16T09:30:00");
        assertThat(archive.pairs("pm:eventType")).containsExactly("00012 0.3");
    }

    @Test
    void aFindingNamesSheetRowAndColumnWhereverItIsRead() throws IOException {
        Path book = workbook(sheet -> sheet.value(3, 3, "01/02/2011"));
        Path rival = archive.write("z.csv", EVENTS + "local,e1,deletion,2020");
        ImportResult imported = archive.add(Options.defaults(), book, rival);
        for (List<Finding> findings : List.of(
                imported.findings(),
                Stemma.validate(List.of(book, rival), Options.defaults()).findings())) {
            assertThat(findings)
                    .filteredOn(each -> !each.rule().equals("event-without-object"))
                    .extracting(each -> each.rule() + " " + each.sheet() + " " + each.line() + " " + each.column())
                    .containsExactly(
                            "unknown-unit Notes 1 null",
                            "identifier-clash 事件 4 null",
                            "bad-value 事件 4 D",
                            "identifier-clash null 2 null");
        }
        assertThat(archive.rows("SELECT ?s ?l ?c { ?f st:column ?c ; st:line ?l ; st:sheet ?s }"))
                .containsExactly("事件 4 D");
    }

    @Test
    void aFormulaWithNoSavedValueIsNoEmptyCell() throws IOException {
        Finding finding = only(workbook(sheet -> sheet.formula(3, 3, "TODAY()")));
        assertThat(List.of(finding.rule(), finding.sheet(), finding.line(), finding.column()))
                .containsExactly("unreadable", "事件", 4, "D");
    }

    @Test
    void theProfileChoosesAmongStandardsAndOutlivesARebuild() {
        assertThat(archive.add(AGENTS).findings()).isEmpty();
        archive.add(
                Options.defaults().withProfile("web-archive"), archive.write("b.csv", AGENTS.replace(",a,", ",b,")));
        assertThat(archive.pairs("st:profile")).containsExactly("a premis-3.0", "b web-archive");
        Set<String> before = archive.quads();
        archive.store().rebuild(Progress.NONE);
        assertThat(archive.quads()).isEqualTo(before);
    }

    @Test
    void aHeaderRepeatsItsUnitAndAGroupOfHeadersItsContainer() {
        ImportResult result = archive.add("""
                objectIdentifierType,objectIdentifierValue,objectCategory,formatName,formatNote,formatNote,storage[2]/storageMedium,\
                messageDigestAlgorithm,messageDigest,messageDigestAlgorithm,messageDigest
                local,f,file,TIFF,one,two,tape,A,1,B,2""");
        assertThat(result.findings()).isEmpty();
        assertThat(archive.rows("SELECT ?n { [] pm:formatDesignation [] ; pm:formatNote ?n }"))
                .containsExactly("one", "two");
        assertThat(archive.rows("SELECT ?a ?d { [] pm:messageDigestAlgorithm ?a ; pm:messageDigest ?d }"))
                .containsExactly("A 1", "B 2");
    }

    @Test
    void anUnknownColumnIsKeptButASecretIsNot() {
        ImportResult result = archive.add(
                "eventIdentifierType,eventIdentifierValue,eventType,evenDateTime,登录信息\nlocal,e1,capture,2020,hunter2");
        assertThat(result.findings())
                .anyMatch(each -> "D".equals(each.column()) && each.message().contains("eventDateTime"));
        assertThat(archive.pairs("st:unknown").toString()).contains("2020");
        assertThat(archive.quads().toString() + result.findings()).doesNotContain("hunter2");
    }

    /** It has more rows than are held unpacked. */
    @Test
    void aLongTableGivesTheSameFindingsCheckedAndStored() {
        StringBuilder csv =
                new StringBuilder(EVENTS.strip() + ",linkingObjectIdentifierType,linkingObjectIdentifierValue\n");
        for (int i = 0; i < 4300; i++) {
            csv.append("local,e" + i + ",capture,2020,local,件" + i + "\n");
        }
        Path events = archive.write("a.csv", csv.toString());
        Path rival = archive.write("b.csv", EVENTS + "local,e4200,deletion,2020");
        List<Finding> checked =
                Stemma.validate(List.of(events, rival), Options.defaults()).findings();
        assertThat(checked)
                .filteredOn(each -> "e4200".equals(each.id()) && each.line() > 2)
                .extracting(Finding::value)
                .containsExactlyInAnyOrder("local: 件4200", "capture ≠ deletion");
        assertThat(checked)
                .filteredOn(each -> each.rule().equals("dangling-link"))
                .hasSize(4300);
        assertThat(archive.add(Options.defaults(), events, rival).findings())
                .extracting(each -> each.line() + " " + each.id() + " " + each.message())
                .isEqualTo(checked.stream()
                        .map(each -> each.line() + " " + each.id() + " " + each.message())
                        .toList());
    }

    @Test
    void inAFolderOnlyOtherPeoplesTablesAreSkipped() throws IOException {
        archive.write("inventory.csv", "name,size,format\na,1,TIFF");
        archive.write("agents.txt", AGENTS.replace(',', '\t').getBytes(Charset.forName("UTF-16")));
        archive.write("quote.csv", AGENTS + "local,\"b");
        archive.write("wide.csv", AGENTS + ",".repeat(600) + "x");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive.in.resolve("bomb.xlsx")))) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int i = 0; i <= Tables.UNPACKED_BYTES >> 20; i++) {
                zip.write(new byte[1 << 20]);
            }
        }
        Validation result = Stemma.validate(List.of(archive.in), Options.defaults());
        assertThat(result.entities()).isEqualTo(1);
        assertThat(result.skipped()).singleElement().asString().endsWith("inventory.csv");
        assertThat(brief(result.findings()))
                .containsExactly("unreadable bomb.xlsx:0", "unreadable quote.csv:3", "unreadable wide.csv:0");
    }
}
