package dev.stemma.render;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a plain workbook. Every cell is formatted as text, so that a spreadsheet leaves what is typed alone. */
public final class Xlsx {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\"";
    private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";

    private Xlsx() {}

    public static byte[] of(Map<String, List<List<String>>> sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        StringBuilder types = new StringBuilder(type("workbook", "sheet.main") + type("styles", "styles"));
        StringBuilder links = new StringBuilder(link("styles", "styles", "styles.xml"));
        StringBuilder names = new StringBuilder();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            int number = 0;
            for (var sheet : sheets.entrySet()) {
                number++;
                String part = "worksheets/sheet" + number;
                types.append(type(part, "worksheet"));
                links.append(link("s" + number, "worksheet", part + ".xml"));
                names.append("<sheet name=\"" + escaped(sheet.getKey()) + "\" sheetId=\"" + number + "\" r:id=\"s"
                        + number + "\"/>");
                put(zip, "xl/" + part + ".xml", sheet(sheet.getValue()));
            }
            put(
                    zip,
                    "[Content_Types].xml",
                    "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\"><Default Extension=\"rels\""
                            + " ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>" + types
                            + "</Types>");
            put(zip, "_rels/.rels", links(link("book", "officeDocument", "xl/workbook.xml")));
            put(zip, "xl/_rels/workbook.xml.rels", links(links.toString()));
            put(
                    zip,
                    "xl/workbook.xml",
                    "<workbook" + MAIN + " xmlns:r=\"" + RELATIONS + "\"><sheets>" + names + "</sheets></workbook>");
            put(
                    zip,
                    "xl/styles.xml",
                    "<styleSheet" + MAIN + "><fonts><font><sz val=\"11\"/></font></fonts>"
                            + "<fills><fill><patternFill patternType=\"none\"/></fill></fills><borders><border/></borders>"
                            + "<cellXfs><xf/><xf numFmtId=\"49\" applyNumberFormat=\"1\"/></cellXfs></styleSheet>");
        }
        return bytes.toByteArray();
    }

    private static String sheet(List<List<String>> rows) {
        StringBuilder xml = new StringBuilder("<worksheet" + MAIN
                + "><cols><col min=\"1\" max=\"511\" width=\"40\" customWidth=\"1\" style=\"1\"/></cols><sheetData>");
        for (List<String> row : rows) {
            xml.append("<row>");
            row.forEach(cell -> xml.append("<c s=\"1\" t=\"inlineStr\"><is><t>" + escaped(cell) + "</t></is></c>"));
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }

    private static String type(String part, String type) {
        return "<Override PartName=\"/xl/" + part
                + ".xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml." + type
                + "+xml\"/>";
    }

    private static String link(String id, String type, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + RELATIONS + "/" + type + "\" Target=\"" + target + "\"/>";
    }

    private static String links(String links) {
        return "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">" + links + "</Relationships>";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }

    private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(xml.getBytes(StandardCharsets.UTF_8));
    }
}
