package dev.stemma.export.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.ExportLoss;
import dev.stemma.api.Options;
import dev.stemma.api.ScopePer;
import dev.stemma.export.xml.XmlChecks;
import dev.stemma.export.xml.XmlResult;
import dev.stemma.testing.Needs;
import dev.stemma.testing.WithArchive;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class ConversionCorpusTest extends WithArchive {
    @Test
    void everyValidPremis2FileUpgradesWithEveryValue() throws Exception {
        List<Path> files = new ArrayList<>();
        try (Stream<Path> all = Files.walk(Needs.shared("corpus"))) {
            for (Path file : all.filter(each -> each.toString().endsWith(".xml"))
                    .sorted()
                    .toList()) {
                if (isValidPremis2(file)) {
                    files.add(file);
                }
            }
        }
        assertThat(files).hasSizeGreaterThan(5);
        archive.add(Options.defaults().withScopePer(ScopePer.FILE), files.toArray(Path[]::new));

        XmlResult upgraded = XmlResult.of(archive, "premis-3.0");

        assertThat(upgraded.errors("3-0")).isEmpty();
        assertThat(upgraded.listed(ExportLoss.Reason.LOST)).isEmpty();
        Set<String> written = new HashSet<>(upgraded.values());
        List<String> missing = new ArrayList<>();
        for (Path file : files) {
            for (Element leaf : XmlChecks.leaves(new InputSource(file.toUri().toString()))) {
                if (!written.contains(leaf.getTextContent().strip())
                        && !leaf.getLocalName().equals("inhibitorKey")) {
                    missing.add(file.getFileName() + " " + leaf.getLocalName());
                }
            }
        }
        assertThat(missing).isEmpty();
    }

    private static boolean isValidPremis2(Path file) throws Exception {
        String text = Files.readString(file, StandardCharsets.ISO_8859_1);
        if (!text.contains("info:lc/xmlns/premis-v2") || text.matches("(?s).{0,2000}<(\\w+:)?mets\\b.*")) {
            return false;
        }
        for (String version : List.of("2-3", "2-2", "2-1", "2-0")) {
            if (XmlChecks.errors(new StreamSource(file.toFile()), version).isEmpty()) {
                return true;
            }
        }
        return false;
    }
}
