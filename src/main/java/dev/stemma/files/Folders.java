package dev.stemma.files;

import dev.stemma.api.NotFoundException;
import dev.stemma.api.Progress;
import dev.stemma.api.StemmaException;
import dev.stemma.files.Candidate.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Turns the inputs of an import or a validation into the files that they name or hold. Links are followed. */
public final class Folders {
    /** The file that marks a store, whose sources must not be read a second time. */
    public static final String STORE_MARKER = "stemma-store.json";

    private Folders() {}

    /** The inputs keep their order, and the files of each folder are sorted by name. */
    public static List<Candidate> list(List<Input> inputs, Progress progress) {
        List<Candidate> all = new ArrayList<>();
        for (Input input : inputs) {
            if (Files.notExists(input.path())) {
                throw new NotFoundException(input.name() + ": no such file or folder");
            }
            if (Files.isDirectory(input.path())) {
                addFolder(input, all, progress);
            } else {
                all.add(new Candidate(
                        input,
                        input.entry(),
                        Reason.NAMED,
                        input.pack(),
                        input.path().toFile().length()));
            }
        }
        return all;
    }

    private static void addFolder(Input folder, List<Candidate> all, Progress progress) {
        int start = all.size();
        try {
            FileTree.walk(folder.path(), FileTree.Links.FOLLOW, member -> {
                all.add(candidate(folder, member));
                progress.update(Progress.Stage.LISTING, all.size(), 0);
            });
        } catch (IOException e) {
            throw unlisted(folder, e);
        }
        all.subList(start, all.size())
                .sort(Comparator.comparing(each -> each.input().name()));
    }

    private static Candidate candidate(Input folder, FileTree.Member member) {
        if (member.type() == FileTree.Type.PARTLY_LISTED) {
            throw unlisted(folder, Objects.requireNonNull(member.fault()));
        }
        String below = member.name();
        String separator =
                below.isEmpty() || folder.name().isEmpty() || folder.name().endsWith("/") ? "" : "/";
        return new Candidate(
                Input.of(member.path(), folder.name() + separator + below),
                member.entry(),
                Reason.of(member.type(), below.substring(below.lastIndexOf('/') + 1)),
                below.split("/", 2)[0],
                member.size());
    }

    private static StemmaException unlisted(Input folder, IOException cause) {
        return new StemmaException(folder.name() + ": cannot list the folder: " + cause.getMessage(), cause);
    }
}
