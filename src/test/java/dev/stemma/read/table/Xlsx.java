package dev.stemma.read.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A workbook of one sheet, written by hand in strict OOXML, with no part or attribute that is optional. */
final class Xlsx {
    private static final String MAIN = " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'";
    private static final String RELATIONS = "http://purl.oclc.org/ooxml/officeDocument/relationships";

    private final StringBuilder rows = new StringBuilder();
    private final StringBuilder merged = new StringBuilder();
    private final Map<String, String> parts = new LinkedHashMap<>();
    private String properties = "";

    /** Cells are divided by {@code |}. One that starts with {@code <c} is XML, and any other is text. */
    Xlsx row(String cells) {
        return row("", cells);
    }

    Xlsx row(String attributes, String cells) {
        rows.append("<row ").append(attributes).append('>');
        for (String cell : cells.split("\\|", -1)) {
            rows.append(cell.startsWith("<c") ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
        }
        rows.append("</row>");
        return this;
    }

    Xlsx merge(String... ranges) {
        for (String range : ranges) {
            merged.append("<mergeCell ref='").append(range).append("'/>");
        }
        return this;
    }

    /** Style 1 gets the format: the number of a built-in one, or a code. */
    Xlsx format(String format, int charset) {
        boolean builtIn = format.matches("[1-9]\\d");
        parts.put(
                "xl/styles.xml",
                "<styleSheet" + MAIN + "><numFmts><numFmt numFmtId='164' formatCode='" + format.replace("<", "&lt;")
                        + "'/></numFmts><fonts><font><charset val='" + charset + "'/></font></fonts>"
                        + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='"
                        + (builtIn ? format : "164") + "'/></cellXfs></styleSheet>");
        return this;
    }

    Xlsx strings(String items) {
        parts.put("xl/sharedStrings.xml", "<sst" + MAIN + ">" + items + "</sst>");
        return this;
    }

    Xlsx properties(String xml) {
        properties = xml;
        return this;
    }

    byte[] bytes() {
        parts.put(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r='" + RELATIONS + "'>" + properties
                        + "<sheets><sheet name='S' r:id='a'/></sheets></workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='" + RELATIONS
                        + "/worksheet' Target='/xl/s.xml'/></Relationships>");
        parts.put(
                "xl/s.xml",
                "<worksheet" + MAIN + "><sheetData>" + rows + "</sheetData><mergeCells>" + merged
                        + "</mergeCells></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
