package dev.stemma.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.commons.codec.digest.DigestUtils;

/** One large document in 1 GiB of heap: a CSV, or Stemma's own N-Quads. The peer is tdbloader, on the store's quads. */
record Streaming(Work work, int size) {
    private static final String HEAP = "1g";

    void measureCsv() throws IOException, InterruptedException {
        work.figures.forget("csv stemma", size);
        Path input = work.kept(work.path("csv-" + size), folder -> writeObjects(folder.resolve("objects.csv"), size))
                .resolve("objects.csv");
        List<Timed> runs = new ArrayList<>();
        for (int run = 0; run < work.flags.runs; run++) {
            runs.add(work.run(work.stemma(HEAP, "validate", input), work.flags.importCap)
                    .checked());
        }
        work.figures.put("csv stemma validate", size, Timed.median(runs));
        Path store = importAll("csv", input);
        if (!work.flags.alone) {
            Path quads = export(store, work.path("csv-quads"));
            loadPeer("csv", quads);
            Disk.delete(quads.getParent());
        }
        Disk.delete(store);
    }

    void measureQuads() throws IOException, InterruptedException {
        work.figures.forget("nquads stemma", size);
        Path quads = work.kept(work.path("export-" + size), folder -> export(work.store(size), folder))
                .resolve("export.nq");
        Disk.delete(importAll("nquads", quads));
        if (!work.flags.alone) {
            loadPeer("nquads", quads);
        }
    }

    private Path importAll(String step, Path input) throws IOException, InterruptedException {
        Path store = work.path("store-" + step);
        List<Timed> runs = new ArrayList<>();
        for (int run = 0; run < work.flags.runs; run++) {
            runs.add(work.importInto(store, input, HEAP, work.flags.importCap).checked());
        }
        work.figures.put(step + " stemma import", size, Timed.median(runs));
        return store;
    }

    private Path export(Path store, Path folder) throws IOException, InterruptedException {
        Path file = Files.createDirectories(Disk.delete(folder)).resolve("export.nq");
        Process export = work.stemma("2g", "export", "--store", store, "--as", "nquads")
                .redirectOutput(file.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (export.waitFor() != 0) {
            throw new IOException("export ended with exit code " + export.exitValue());
        }
        return file;
    }

    private void loadPeer(String step, Path quads) throws IOException, InterruptedException {
        String loader = work.flags.loader != null ? work.flags.loader : "parallel";
        Path database = work.peers().resolve(step);
        List<Timed> runs = new ArrayList<>();
        for (int run = 0; run < work.flags.runs; run++) {
            Files.createDirectories(Disk.delete(database));
            runs.add(work.run(
                            Work.java("tdb2.tdbloader", "--loader=" + loader, "--loc=" + database, quads),
                            work.flags.importCap)
                    .checked());
        }
        Disk.delete(database);
        work.figures.put(step + " tdbloader", size, Timed.median(runs));
    }

    /** An inventory of files, with no finding. */
    static void writeObjects(Path file, int rows) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("objectIdentifierType,objectIdentifierValue,objectCategory,compositionLevel,size,formatName,"
                    + "messageDigestAlgorithm,messageDigest,originalName\n");
            for (int row = 0; row < rows; row++) {
                String name = "scans/box-" + row / 1000 + "/" + row + ".tif";
                out.write("UUID," + UUID.nameUUIDFromBytes(name.getBytes(UTF_8)) + ",file,0," + (1000 + row)
                        + ",TIFF,SHA-256," + DigestUtils.sha256Hex(name) + "," + name + "\n");
            }
        }
    }
}
