package dev.stemma.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code validate} of the XML, against Jena SHACL with the same shapes on the database that tdbloader made. */
record Validating(Work work, int files) {
    void measure() throws IOException, InterruptedException {
        work.figures.forget("validate stemma", files);
        List<Timed> stemma = new ArrayList<>();
        List<Timed> jena = new ArrayList<>();
        for (int run = 0; run < work.flags.runs; run++) {
            stemma.add(work.run(work.stemma("2g", "validate", work.packages(files)))
                    .checked());
            work.figures.put("validate stemma", files, Timed.median(stemma));
            if (!work.flags.alone) {
                Path database = new Loading(work, files).tdbDatabase();
                // A little over, so that rounding cannot bring the ratio under the cap.
                double cap = Timed.median(stemma).wall() * work.flags.shaclCap * 1.01;
                Timed last = work.run(Work.java(Jena.class.getName(), "shacl", database), cap)
                        .checked();
                jena.add(last);
                work.figures.put("validate jena", files, Timed.median(jena));
                if (!last.stopped()) {
                    System.out.println("  Jena's results: " + last.output());
                }
            }
        }
    }
}
