package dev.stemma.spark;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.hasSource;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.mets;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.sized;
import static dev.stemma.testing.Premis.tag;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Language;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.api.ScopePer;
import dev.stemma.files.Folders;
import dev.stemma.read.Source;
import dev.stemma.store.LocalStore;
import dev.stemma.testing.Needs;
import dev.stemma.testing.Tangle;
import dev.stemma.testing.WithArchive;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;

class SameAsImportTest extends WithArchive {
    private Written compare(Path input, Options options, Object... flags) {
        Written written = Written.by(input, temporary.resolve("out"), flags);
        written.assertSameAs(archive, archive.add(options, input));
        return written;
    }

    @Test
    void onTheExamplesAndTheCorpus() {
        ExamplesAndCorpus.written().assertSameAs(archive, archive.add(Options.defaults(), ExamplesAndCorpus.folder()));
    }

    @Test
    void onTheCorpusByPackage() {
        Options options = Options.defaults().withScopePer(ScopePer.PACKAGE);
        assertThat(compare(Needs.shared("corpus"), options, "--scope-per", "package", "--shards", 3)
                        .files("quads"))
                .map(file -> file.getFileName().toString())
                .startsWith(
                        "documents-00000.nq.gz",
                        "documents-00001.nq.gz",
                        "documents-00002.nq.gz",
                        "joined-00000.nq.gz");
    }

    @Test
    void onTheFaultyExamplesWithOtherOptions() {
        String base = "https://archive.example/";
        Path shapes = archive.write("house.ttl", """
                @prefix sh: <http://www.w3.org/ns/shacl#> .
                <urn:house> sh:targetClass <http://www.loc.gov/premis/rdf/v3/File> ; sh:property <urn:named> .
                <urn:named> <https://w3id.org/stemma/core#rule> "named" ; sh:minCount 2 ;
                    sh:path <https://w3id.org/stemma/premis#originalName> .
                """);
        LocalStore.openOrCreate(archive.dir, base, Progress.NONE).close();
        Options options = Options.defaults()
                .withProfile("premis-2.2")
                .withScope("甲")
                .withShapes(List.of(shapes))
                .withLanguage(Language.ZH);
        Object[] flags = {"--base", base, "--profile", "premis-2.2", "--scope", "甲", "--shapes", shapes, "--lang", "zh"
        };
        assertThat(compare(Path.of("examples-faulty"), options, flags).rules()).contains("named", "unreadable");
    }

    @Test
    void onTangledAndOddFiles() throws IOException {
        PathUtils.copyDirectory(Path.of("examples-faulty"), archive.in);
        tangles();
        copies();
        oddFiles();
        Written written =
                compare(archive.in, Options.defaults().withScopePer(ScopePer.PACKAGE), "--scope-per", "package");
        assertThat(written.rules())
                .contains(
                        "identifier-clash",
                        "derivation-cycle",
                        "dangling-link",
                        "event-without-object",
                        "md-ref",
                        "unreadable");
        assertThat(written.quads("quads")).anyMatch(quad -> quad.contains("owl#sameAs"));
        // Virtuoso's loader drops text around a bare control character.
        for (Path shard : written.files("quads")) {
            try (InputStream in = new GZIPInputStream(Files.newInputStream(shard))) {
                assertThat(new String(in.readAllBytes(), UTF_8).indexOf(7)).isNegative();
            }
        }
    }

    private void tangles() {
        Random random = new Random(1);
        for (int pack = 0; pack < 40; pack++) {
            Tangle tangle = new Tangle(random, pack + "-");
            for (int i = 0; i < 12; i++) {
                archive.write("tangle" + pack + "/" + i + ".xml", tangle.next());
            }
        }
    }

    /** The same bytes, twice in one package and once in another, where only the UUIDs are shared. */
    private void copies() {
        String uuid = "UUID=0b1c8f0e-3f4a-4c56-9a71-5d2e8c7b6a90";
        String same = document(
                sized(uuid, 1, id("objectIdentifier", "x"), hasSource("gone", "e")),
                event("e", "migration", "2020", on("x")));
        List.of("one/a.xml", "one/b.xml", "two/a.xml").forEach(name -> archive.write(name, same));
        archive.write("two/rival.xml", document(sized(uuid, 2), file("gone", hasSource("x", "e"))));
    }

    private void oddFiles() throws IOException {
        archive.write("odd/名 [1]*%41#?:.xml", document(agent("a", "\"Line\"&#10;\\ 𠮷")));
        archive.write("odd/bell.xml", "<?xml version='1.1'?>" + document(agent("bell", "a&#7;b")));
        archive.write("odd/large.xml", document(agent("large", "Large", tag("agentNote", "n".repeat(Source.SMALL)))));
        archive.write("odd/_hidden/.premis", document(file("hidden")));
        archive.write("odd/._fork.xml", new byte[] {0, 5, 22, 7});
        archive.write("odd/empty.xml", "");
        archive.write("odd/cut.xml.gz", new byte[] {31, -117, 8, 0});
        archive.write("odd/page.html", "<html><br></html>");
        archive.write("odd/store/" + Folders.STORE_MARKER, "{}");
        archive.write("odd/store/source.xml", document(file("stored")));
        archive.write("odd/any.ttl", """
                @prefix premis: <http://www.loc.gov/premis/rdf/v3/> .
                @prefix prov: <http://www.w3.org/ns/prov#> .
                <urn:x:a> a premis:File ; premis:size 007 ; prov:wasDerivedFrom "text", <urn:x:b>, [ a premis:File ] .
                <urn:x:b> a premis:File ; prov:wasDerivedFrom <urn:x:a> ; <urn:x:p> 1.50, "x"@EN-us, <urn:x:a\\u007Cb> .
                """);
        List<String> targets = List.of(
                "empty.xml",
                "_hidden/%2Epremis",
                "../one/a.xml",
                "absent.xml",
                "../../out.xml",
                "/absent",
                "urn:x:y",
                "_hidden");
        archive.write(
                "odd/mets.xml",
                mets(targets.stream()
                        .map(href -> "<m:amdSec><m:techMD ID='t'><m:mdRef MDTYPE='PREMIS' xlink:href='" + href
                                + "'/></m:techMD></m:amdSec>")
                        .toArray(String[]::new)));
        Files.createSymbolicLink(archive.in.resolve("odd/loop"), archive.in);
        Files.createSymbolicLink(archive.in.resolve("odd/broken.xml"), Path.of("nowhere"));
    }
}
