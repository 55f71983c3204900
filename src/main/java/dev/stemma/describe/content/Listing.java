package dev.stemma.describe.content;

import dev.stemma.api.Phrase;
import dev.stemma.api.Progress;
import dev.stemma.files.FileTree;
import dev.stemma.text.Messages;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The regular files below a folder, in order of path, and what else is there. No symbolic link is followed. */
public record Listing(List<File> files, List<Passed> passed) {
    static final Messages MESSAGES = new Messages("content");

    public record File(Path path, long size) {}

    /** Something that is not read. It is a fault if files may have been missed because of it. */
    public record Passed(Path path, Phrase why, boolean fault) {}

    public static Listing of(Path folder, Progress progress) {
        List<File> files = new ArrayList<>();
        List<Passed> passed = new ArrayList<>();
        try {
            FileTree.walk(folder, FileTree.Links.SKIP, member -> {
                if (member.type() == FileTree.Type.FILE) {
                    files.add(new File(member.path(), member.size()));
                    progress.update(Progress.Stage.LISTING, files.size(), 0);
                } else {
                    passed.add(new Passed(member.path(), why(member), member.fault() != null));
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        files.sort(Comparator.comparing(File::path));
        passed.sort(Comparator.comparing(Passed::path));
        return new Listing(files, passed);
    }

    private static Phrase why(FileTree.Member member) {
        return switch (member.type()) {
            case LINK, LOOP -> MESSAGES.phrase("link");
            case STORE -> MESSAGES.phrase("store");
            case FILE, SPECIAL -> MESSAGES.phrase("special");
            case UNREADABLE, PARTLY_LISTED -> unreadable(Objects.requireNonNull(member.fault()));
        };
    }

    /** Java's own message for the commonest faults is only the file's name. */
    public static Phrase unreadable(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return MESSAGES.phrase("denied");
        }
        return cause instanceof NoSuchFileException
                ? MESSAGES.phrase("gone")
                : MESSAGES.phrase("unreadable", String.valueOf(cause.getMessage()));
    }
}
