package dev.stemma.render;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes sheets to fill in. Their columns are formatted as text, so that a spreadsheet leaves what is typed alone. */
public final class TemplateWorkbook {
    private static final int HEADER_ROW = 1;
    private static final int WIDTH = 30;

    private TemplateWorkbook() {}

    public static byte[] of(Map<String, List<List<String>>> sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Stemma", "1.0")) {
            sheets.forEach((name, rows) -> fill(book.newWorksheet(name), rows));
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, List<List<String>> rows) {
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                sheet.value(row, column, rows.get(row).get(column));
            }
        }
        List<String> headers = rows.get(HEADER_ROW);
        if (headers.size() == 1) {
            return;
        }
        for (int column = 0; column < headers.size(); column++) {
            sheet.width(column, WIDTH);
            sheet.style(column).format("@").set();
            sheet.style(HEADER_ROW, column)
                    .bold()
                    .wrapText(true)
                    .verticalAlignment("top")
                    .fillColor(headers.get(column).endsWith("*") ? "FCE8B2" : "E8EAED")
                    .set();
        }
        sheet.freezePane(0, HEADER_ROW + 1);
    }
}
