package dev.stemma.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;

/** Writes a made-up collection. The same shape, size and seed give the same bytes. */
public final class Collection {
    static final long SEED = 1;

    /** How the files are spread over documents. */
    enum Shape {
        /** METS packages of 20 to 300 files. */
        PACKAGES,
        /** One METS of all the files. */
        SINGLE,
        /** PREMIS documents of one entity each: a file, then three events on it, and so on. */
        ENTITIES
    }

    private Collection() {}

    /** Takes {@code DIR SIZE [packages|single|entities [SEED]]}. */
    public static void main(String[] args) throws IOException {
        Shape shape = args.length > 2 ? Shape.valueOf(args[2].toUpperCase(Locale.ROOT)) : Shape.PACKAGES;
        write(Path.of(args[0]), Integer.parseInt(args[1]), shape, args.length > 3 ? Long.parseLong(args[3]) : SEED);
    }

    static void write(Path folder, int size, Shape shape, long seed) throws IOException {
        Random random = new Random(seed);
        switch (shape) {
            case PACKAGES -> {
                for (int done = 0, number = 0; done < size; number++) {
                    int files = Math.min(size - done, packageSize(random));
                    mets(folder, number, files, random);
                    done += files;
                }
            }
            case SINGLE -> mets(folder, 0, size, random);
            case ENTITIES -> entities(folder, size, random);
        }
    }

    static int packageSize(Random random) {
        return (int) (20 * StrictMath.pow(15, random.nextDouble()));
    }

    static Path mets(Path folder, int number, int files, Random random) throws IOException {
        Path path = place(folder, number, "METS");
        try (Writer out = Files.newBufferedWriter(path)) {
            new Mets(out, number, random).write(files);
        }
        return path;
    }

    private static void entities(Path folder, int size, Random random) throws IOException {
        Entities entities = new Entities(random);
        int number = 0;
        for (Entities.Agent agent : Entities.AGENTS.subList(0, Math.min(size, Entities.AGENTS.size()))) {
            Files.writeString(place(folder, number++, "agent"), Entities.agent(agent));
        }
        while (number < size) {
            Holding file = Holding.original(random, number / 400, number);
            Files.writeString(place(folder, number++, "object"), entities.file(file));
            for (int year = 0; year < 3 && number < size; year++) {
                Files.writeString(place(folder, number++, "event"), entities.check(file.id(), 2020 + year));
            }
        }
    }

    private static Path place(Path folder, int number, String name) throws IOException {
        return Files.createDirectories(folder.resolve(String.format(Locale.ROOT, "%03d", number / 1000)))
                .resolve(String.format(Locale.ROOT, "%s.%06d.xml", name, number));
    }
}
