package dev.stemma.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** {@code audit} from start to exit, against {@code sha256sum} on the same large files. */
record Auditing(Work work, int files) {
    void measure() throws IOException, InterruptedException {
        work.figures.forget("audit", files);
        Path folder = Disk.delete(work.path("audit"));
        try {
            Path root = Files.createDirectories(folder.resolve("content"));
            Path store = folder.resolve("store");
            List<String> peer = new ArrayList<>(List.of("sha256sum"));
            for (int i = 0; i < files; i++) {
                peer.add(write(root.resolve(i + ".bin"), i).toString());
            }
            work.run(work.stemma("2g", "describe", root, "--into", "--store", store))
                    .checked();
            List<Timed> ours = new ArrayList<>();
            List<Timed> theirs = new ArrayList<>();
            for (int run = 0; run < work.flags.runs; run++) {
                ours.add(work.run(work.stemma("2g", "audit", "--root", root, "--store", store))
                        .checked());
                theirs.add(work.run(new ProcessBuilder(peer)).checked());
            }
            work.figures.put("audit stemma", files, Timed.median(ours));
            work.figures.put("audit sha256sum", files, Timed.median(theirs));
        } finally {
            Disk.delete(folder);
        }
    }

    private Path write(Path file, int seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] block = new byte[1 << 20];
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int i = 0; i < work.flags.auditSize; i++) {
                random.nextBytes(block);
                out.write(block);
            }
        }
        return file;
    }
}
