package dev.stemma.read.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.files.FileEntry;
import dev.stemma.read.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellsTest {
    @TempDir
    Path folder;

    private String read(Xlsx book) throws IOException {
        List<Row> rows = new ArrayList<>();
        Tables.eachSheet(
                Source.of(Files.write(folder.resolve("a.xlsx"), book.bytes())), sheet -> rows.addAll(sheet.start()));
        CellDoubt doubt = rows.get(0).doubts.get(1);
        return rows.get(0).shown(1) + (doubt == null ? "" : " " + doubt.cause());
    }

    // Day 47635 is 1 June 2030.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            17                          | 0   | 47635    | 2030-06
            17                          | 0   | 47649    | 2030-06 PERIOD
            yyyy                        | 0   | 47484    | 2030
            yyyy                        | 0   | 2030     | 1905 PERIOD
            yyyy"年"m"月";@             | 0   | 47635    | 2030-06
            [$-409]mmmm\\ yyyy          | 0   | 47635    | 2030-06
            [$-411]ggge"年"m"月"        | 0   | 47635    | 2030-06
            [$-411]ge.m.d               | 0   | 47635    | 2030-06-01
            [DBNum1][$-804]yyyy"年"     | 0   | 47484    | 2030
            [<43586]yyyy-mm-dd;yyyy-mm  | 0   | 47635    | 2030-06
            [$-F800]dddd                | 0   | 47635    | 2030-06-01
            yyyy-mm-dd hh:mm            | 0   | 47635.5  | 2030-06-01T12:00:00
            yyyy h:mm                   | 0   | 47484    | 2030
            57                          | 134 | 47635    | 2030-06
            57                          | 128 | 47635    | 2030-06-01
            57                          | 0   | 47635    | 2030-06 MONTH_OR_DAY
            27                          | 0   | 47649    | 2030-06-15 DAY_OR_MONTH
            55                          | 128 | 47635    | 2030-06
            58                          | 134 | 47649    | 2030-06-15 PARTLY_SHOWN
            16                          | 0   | 47649    | 2030-06-15 PARTLY_SHOWN
            mmm                         | 0   | 47649    | 2030-06-15 PARTLY_SHOWN
            h:mm AM/PM                  | 0   | 0.5      | 12:00:00
            [h]:mm                      | 0   | 1.5      | 36:00:00
            14                          | 0   | 0        | 0
            14                          | 0   | 20300601 | 20300601
            General                     | 0   | 47635    | 47635
            G/標準                      | 0   | 47635    | 47635
            0.00E+00                    | 0   | 47635    | 47635
            [Red]#,##0" days"           | 0   | 47635    | 47635
            00000_)                     | 0   | 12       | 00012
            "INV-"000\\-000             | 0   | 1234     | INV-001-234
            General                     | 0   | 1234567890123456789     | 1234567890123456789 LONG_NUMBER
            General                     | 0   | 1.2345678901234501E+18  | 1234567890123450000 LONG_NUMBER
            """)
    void aNumberIsReadAsItsFormatShowsIt(String format, int charset, String held, String read) throws IOException {
        assertThat(read(new Xlsx().format(format, charset).row("<c s='1'><v>" + held + "</v></c>")))
                .isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <c t='d'><v>2024-03-16T00:00:00</v></c>            | 2024-03-16
            <c t='d'><v>2024-03-16T09:30:00Z</v></c>           | 2024-03-16T09:30:00Z
            <c t='d' s='1'><v>2024-03-01</v></c>               | 2024-03
            <c s='1'><f>A2</f><v>46173</v></c>                 | 2030-06
            <c t='b'><v>1</v></c>                              | true
            <c t='e'><f>A2</f><v>#N/A</v></c>                  | #N/A ERROR
            <c><f>A2</f><v/></c>                               | =A2 UNCALCULATED
            <c><f>A2</f><v>0</v></c>                           | =A2 UNCALCULATED
            <c t='s'><v>0</v></c>                              | 東京_x0041_
            <c t='str'><f>A2</f><v>a_x0024_b</v></c>           | a$b
            <c t='inlineStr'><is><t>_xD840__xDC0B__x0000_</t></is></c> | 𠀋_x0000_
            """)
    void everyTypeOfCellIsRead(String cell, String read) throws IOException {
        Xlsx book = new Xlsx()
                .format("17", 0)
                .properties("<workbookPr date1904='true'/><calcPr fullCalcOnLoad='1'/>")
                .strings("<si><r><t>東</t></r><r><rPr><b/></rPr><t>京_x005F_x0041_</t></r><rPh><t>トウ</t></rPh></si>");
        assertThat(read(book.row(cell))).isEqualTo(read);
    }

    @Test
    void sharedStringsComeBackFromTheirFile() throws IOException, XMLStreamException {
        String padding = "字".repeat(300);
        try (SharedStrings strings = new SharedStrings()) {
            for (int i = 0; i < 50_000; i++) {
                strings.add(i + padding);
            }
            for (int i : List.of(49_999, 0, 49_000, 49_001, 48_000)) {
                assertThat(strings.get(i)).isEqualTo(i + padding);
            }
        }
    }

    @Test
    void aFaultOfTheDiskIsNotCalledDamage() {
        byte[] book = new Xlsx().row("a").bytes();
        FileEntry failing = new FileEntry() {
            private int opened;

            @Override
            public String name() {
                return "a.xlsx";
            }

            @Override
            public long size() {
                return book.length;
            }

            @Override
            public InputStream open() throws IOException {
                if (opened++ > 0) {
                    throw new IOException("disk");
                }
                return new ByteArrayInputStream(book);
            }
        };
        assertThatThrownBy(() -> Tables.isOurs(failing)).hasMessage("disk");
    }
}
