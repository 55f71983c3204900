package dev.stemma.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.stemma.api.ImportResult;
import dev.stemma.api.ImportResult.Status;
import dev.stemma.graph.Iris;
import dev.stemma.render.ImportJson;
import dev.stemma.testing.Archive;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.Quad;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;

/** What a run of the job left in a folder. */
record Written(Path folder, String summary) {
    static Written by(Object input, Path output, Object... options) {
        Sparks.Ending ending = Sparks.run(
                Stream.concat(Stream.of(input, output), Stream.of(options)).toArray());
        assertThat(ending.code()).as(ending.err()).isZero();
        return new Written(output, ending.out());
    }

    List<Path> files(String part) {
        try (Stream<Path> files = Files.list(folder.resolve(part))) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sorted, and with any repeats. */
    List<String> quads(String part) {
        List<String> quads = new ArrayList<>();
        for (Path file : files(part)) {
            try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
                RDFParser.source(in).lang(Lang.NQUADS).checking(false).parse(new StreamRDFBase() {
                    @Override
                    public void quad(Quad quad) {
                        quads.add(quad.toString());
                    }
                });
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        quads.sort(null);
        return quads;
    }

    Dataset<Row> table() {
        return Sparks.session().read().parquet(folder.resolve("findings").toString());
    }

    /** Each as its rule, its file's name and its line. */
    List<String> brief() {
        return table().collectAsList().stream()
                .map(row -> row.getAs("rule") + " "
                        + Path.of(row.<String>getAs("file")).getFileName() + ":" + row.getAs("line"))
                .toList();
    }

    List<String> rules() {
        return table().select("rule").as(Encoders.STRING()).collectAsList();
    }

    /** The same quads, paths, findings and counts. */
    void assertSameAs(Archive archive, ImportResult result) {
        assertThat(archive.quads()).isNotEmpty();
        assertSame(quads("quads"), List.copyOf(archive.quads()));

        Iris iris = new Iris(archive.store().base());
        assertSame(
                quads("paths"),
                archive.store().documents().stream()
                        .flatMap(each -> each.paths().stream()
                                .map(path ->
                                        Quad.create(iris.paths(), Terms.iri(each.iri()), St.PATH, Terms.text(path))))
                        .map(Quad::toString)
                        .toList());

        StringWriter json = new StringWriter();
        Uncheck.run(() -> ImportJson.write(result, json));
        Gson gson = new GsonBuilder().serializeNulls().disableHtmlEscaping().create();
        assertSame(
                table().collectAsList().stream()
                        .map(row -> gson.toJson(columns(row)))
                        .toList(),
                JsonParser.parseString(json.toString()).getAsJsonObject().getAsJsonArray("findings").asList().stream()
                        .map(JsonElement::toString)
                        .toList());

        assertThat(summary.lines().limit(6).map(line -> Long.parseLong(line.replaceAll("\\D", ""))))
                .containsExactly(
                        result.count(Status.IMPORTED),
                        result.count(Status.UNCHANGED),
                        result.count(Status.SKIPPED),
                        result.count(Status.REFUSED),
                        result.files().stream()
                                .filter(each -> each.status() == Status.IMPORTED)
                                .mapToLong(ImportResult.Outcome::entities)
                                .sum(),
                        (long) archive.quads().size());
    }

    private static Map<String, Object> columns(Row row) {
        Map<String, Object> columns = new LinkedHashMap<>();
        for (String name : row.schema().fieldNames()) {
            columns.put(name, row.getAs(name));
        }
        return columns;
    }

    /** In any order. It names only the first differences, since there may be very many lines. */
    private static void assertSame(List<String> job, List<String> imported) {
        Map<String, Integer> surplus = new TreeMap<>();
        job.forEach(line -> surplus.merge(line, 1, Integer::sum));
        imported.forEach(line -> surplus.merge(line, -1, Integer::sum));
        assertThat(surplus.entrySet().stream()
                        .filter(each -> each.getValue() != 0)
                        .limit(6))
                .as("how many more of each the job has than the import")
                .isEmpty();
    }
}
