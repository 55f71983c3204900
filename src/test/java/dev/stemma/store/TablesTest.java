package dev.stemma.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Language;
import dev.stemma.check.Profiles;
import dev.stemma.check.Template;
import dev.stemma.read.DocumentReader;
import dev.stemma.read.Entity;
import dev.stemma.read.Part;
import dev.stemma.read.Source;
import dev.stemma.render.Xlsx;
import dev.stemma.testing.WithArchive;
import dev.stemma.vocab.St;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TablesTest extends WithArchive {
    private static final String CSV =
            "eventIdentifierType,eventIdentifierValue,eventType,eventDateTime\nlocal,e1,移行する,2024-03-16\n";

    private List<Entity> read(byte[] bytes) throws IOException {
        List<Entity> entities = new ArrayList<>();
        DocumentReader.read(Source.of(archive.write("table", bytes)), entities::add);
        return entities;
    }

    private List<String> records(String text, String charset) throws IOException {
        return read(text.getBytes(Charset.forName(charset))).stream()
                .map(entity -> shown(entity.record()))
                .toList();
    }

    private static String shown(Part part) {
        return part.arcs().stream()
                .map(arc -> arc instanceof Part.Child child
                        ? arc.property() + shown(child.part())
                        : arc.toString().replaceAll("line=\\d+", ""))
                .sorted()
                .toList()
                .toString();
    }

    @Test
    void untidyFilesGiveTheRecordOfTheXml() throws IOException {
        List<String> xml = records(
                "<event xmlns='http://www.loc.gov/premis/v3'><eventIdentifier><eventIdentifierType>local</eventIdentifierType>"
                        + "<eventIdentifierValue>e1</eventIdentifierValue></eventIdentifier><eventType>移行する</eventType><eventDateTime>2024-03-16</eventDateTime></event>",
                "UTF-8");
        String untidy = "Events;;\n\n"
                + CSV.replace(',', ';').replace("2024-03-16", "2024年3月16日").replace("\n", "\r\n;;\r\n");
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "GB18030", "Shift_JIS")) {
            assertThat(records(untidy, charset)).as(charset).hasSize(1).isEqualTo(xml);
        }
        assertThat(records("\uFEFF" + CSV.replace(',', '\t'), "UTF-8")).isEqualTo(xml);
    }

    @Test
    void aFindingNamesItsCell() {
        assertThat(archive.validate(CSV.replace("2024-03-16", "01/02/2011")).findings())
                .anyMatch(finding -> finding.line() == 2 && "D".equals(finding.column()));
    }

    @Test
    void everyColumnOfEveryTemplateIsReadBack() throws IOException {
        for (String profile : Profiles.names()) {
            for (Language language : Language.values()) {
                Map<String, List<List<String>>> sheets = new Template(profile).sheets(language);
                sheets.replaceAll((name, rows) -> name.equals("help")
                        ? rows
                        : List.of(
                                rows.get(0),
                                rows.get(1),
                                Collections.nCopies(rows.get(1).size(), "x")));
                assertThat(read(Xlsx.of(sheets)))
                        .as(profile + language)
                        .hasSize(sheets.size() - 1)
                        .allSatisfy(entity -> {
                            assertThat(entity.record().texts(St.UNKNOWN)).isEmpty();
                            assertThat(entity.profiles().toString()).endsWith(profile + "]");
                        });
            }
        }
    }
}
