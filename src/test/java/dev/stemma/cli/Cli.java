package dev.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Runs commands in this process, on a store in the given folder. */
public final class Cli {
    public record Run(int exit, String out, String err) {
        public JsonObject json() {
            return JsonParser.parseString(out).getAsJsonObject();
        }
    }

    static final String EVENTS = "SELECT ?id { ?e a premis:Event ; dcterms:identifier ?id } ORDER BY ?id";

    public final Path store;
    final Map<String, String> variables = new HashMap<>();
    String input = "";

    private final Path folder;

    public Cli(Path folder) {
        this.folder = folder;
        this.store = folder.resolve("store");
        variables.put("STEMMA_STORE", store.toString());
        variables.put("LANG", "C");
    }

    static Cli withExamples(Path folder) {
        Cli cli = new Cli(folder);
        assertThat(cli.run("import", "examples").exit()).isZero();
        return cli;
    }

    public Run run(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(
                new Environment(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, variables, false, false),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** A document of one event and its object. An empty date is a violation. */
    Path event(String file, String id, String date) throws IOException {
        return file(file, """
                <premis xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="3.0">
                  <object xsi:type="representation">
                    <objectIdentifier>
                      <objectIdentifierType>local</objectIdentifierType>
                      <objectIdentifierValue>book</objectIdentifierValue>
                    </objectIdentifier>
                  </object>
                  <event>
                    <eventIdentifier>
                      <eventIdentifierType>local</eventIdentifierType>
                      <eventIdentifierValue>%s</eventIdentifierValue>
                    </eventIdentifier>
                    <eventType>ingestion</eventType>
                    <eventDateTime>%s</eventDateTime>
                    <linkingObjectIdentifier>
                      <linkingObjectIdentifierType>local</linkingObjectIdentifierType>
                      <linkingObjectIdentifierValue>book</linkingObjectIdentifierValue>
                    </linkingObjectIdentifier>
                  </event>
                </premis>
                """.formatted(id, date));
    }

    Path file(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
