package dev.stemma.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** A file with its first event. It is read from the XML, since asking the store would warm its caches. */
record Sample(String id, String digest, String name, String event) {
    private static final Pattern FILE = Pattern.compile(
            "\"file\">.*?<objectIdentifierValue>([^<]+).*?<messageDigest>([^<]+).*?<originalName>([^<]+)"
                    + ".*?<eventIdentifierValue>([^<]+)",
            Pattern.DOTALL);

    static List<Sample> in(Path mets) throws IOException {
        return FILE.matcher(Files.readString(mets))
                .results()
                .map(match -> new Sample(match.group(1), match.group(2), match.group(3), match.group(4)))
                .toList();
    }

    static List<Sample> draw(Path packages, int count, Random random) throws IOException {
        List<Path> documents = Disk.files(packages);
        List<Sample> drawn = new ArrayList<>();
        while (drawn.size() < count) {
            List<Sample> files = in(documents.get(random.nextInt(documents.size())));
            // Several from a large package, so that every file has about the same chance.
            for (int i = 0; i <= files.size() / 20; i++) {
                drawn.add(files.get(random.nextInt(files.size())));
            }
        }
        Collections.shuffle(drawn, random);
        return drawn;
    }
}
