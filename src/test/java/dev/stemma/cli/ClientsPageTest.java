package dev.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.testing.Needs;
import dev.stemma.web.Served;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of docs/clients.md, with only the server's address and the export's place changed. */
class ClientsPageTest {
    private static Served served;
    private static Path export;

    @BeforeAll
    static void serveAndExport(@TempDir Path folder) throws IOException {
        Cli cli = new Cli(folder);
        cli.run("import", "examples/book");
        export = Files.writeString(
                folder.resolve("archive.nq"),
                cli.run("export", "--as", "nquads").out());
        served = Served.at(cli.store);
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    @Test
    void curlSendsAQueryFile() throws IOException, InterruptedException {
        Needs.program("curl");
        assertThat(run(Needs.program("sh"), example("sh", 0)))
                .hasSize(11)
                .startsWith("file,name,bytes,document")
                .element(1)
                .asString()
                .contains(",page-3.tif,48630272,");
    }

    @Test
    void pythonAsksTheServer() throws IOException, InterruptedException {
        assertThat(run(Needs.python("rdflib"), example("python", 0)))
                .containsExactly("3 JPEG 2000 JP2", "3 TIFF", "1 PDF", "1 PDF/A", "1 SGML", "1 XML");
    }

    @Test
    void rdflibReadsAnExportOnlyAsAUnion() throws IOException, InterruptedException {
        Path python = Needs.python("rdflib");
        String script = example("python", 1);
        assertThat(run(python, script))
                .hasSize(10)
                .startsWith("book-pdfa.pdf < book.pdf")
                .endsWith("page-3.jp2 < page-3.tif");
        assertThat(run(python, script.replace("default_union=True", ""))).isEmpty();
    }

    private static String example(String language, int index) throws IOException {
        return Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs/clients.md")))
                .results()
                .toList()
                .get(index)
                .group(1)
                .replace("http://127.0.0.1:3030/", served.server().url())
                .replace("archive.nq", export.toString());
    }

    private static List<String> run(Path interpreter, String script) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(interpreter.toString(), "-c", script).redirectErrorStream(true);
        command.environment().put("PYTHONUTF8", "1");
        command.environment().put("no_proxy", "127.0.0.1");
        Process process = command.start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed.lines().toList();
    }
}
