package dev.stemma.bench;

import java.io.IOException;
import java.nio.file.Path;

/** Whether an import of each shape finishes in 1 GiB of heap, or else in 2. */
record Heap(Work work) {
    void measure() throws IOException, InterruptedException {
        for (Collection.Shape shape : Collection.Shape.values()) {
            int size = size(work.flags, shape);
            if (size > 0) {
                work.figures.forget("heap " + shape, size);
                work.figures.put("heap " + shape, size, leastHeap(work.input(shape, size)));
            }
        }
    }

    static int size(Flags flags, Collection.Shape shape) {
        return switch (shape) {
            case PACKAGES -> flags.largest();
            case SINGLE -> flags.metsFiles;
            case ENTITIES -> flags.documents;
        };
    }

    private String leastHeap(Path input) throws IOException, InterruptedException {
        Path store = work.path("store-heap");
        for (int gibibytes = 1; gibibytes <= 2; gibibytes++) {
            Timed run = work.importInto(store, input, gibibytes + "g", work.flags.importCap);
            Disk.delete(store);
            if (run.exit() == 0) {
                return gibibytes + " GiB, in " + Figures.describe(run);
            }
            System.out.println("  not in " + gibibytes + " GiB, after " + Figures.describe(run) + ": " + run.output());
        }
        return "failed in 2 GiB";
    }
}
