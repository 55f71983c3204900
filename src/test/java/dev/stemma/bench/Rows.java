package dev.stemma.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * How long a table took to its last byte, or why there was none.
 *
 * @param idle false if the server may still be at work on it, or is gone
 */
record Rows(double seconds, long count, String failure, boolean idle) {
    static Rows fetch(HttpRequest request, Path file, int cap) throws IOException, InterruptedException {
        Files.deleteIfExists(file);
        long start = System.nanoTime();
        HttpResponse<Path> response;
        try {
            response = Server.HTTP
                    .sendAsync(request, HttpResponse.BodyHandlers.ofFile(file))
                    .get(cap, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            return new Rows(0, 0, "more than " + cap + " s", false);
        } catch (ExecutionException e) {
            return new Rows(0, 0, "failed: the server broke off", false);
        }
        double seconds = Timed.since(start);
        if (response.statusCode() != 200) {
            String line = new String(Files.readAllBytes(file), UTF_8)
                    .strip()
                    .lines()
                    .findFirst()
                    .orElse("");
            String why = line.substring(0, Math.min(line.length(), 100)).replace('|', '/');
            return new Rows(0, 0, "failed: " + response.statusCode() + " " + why, seconds < cap / 10.0);
        }
        // Virtuoso gives 200 for a part of an answer too, and says so only in these headers.
        if (Stream.of("X-SPARQL-MaxRows", "X-SQL-State")
                .anyMatch(name -> response.headers().firstValue(name).isPresent())) {
            return new Rows(0, 0, "failed: the answer was cut", true);
        }
        try (CSVParser csv = CSVFormat.RFC4180.parse(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
            return new Rows(seconds, Math.max(0, csv.stream().count() - 1), "", true);
        }
    }
}
