package dev.stemma.files;

import dev.stemma.api.DamagedException;
import dev.stemma.api.StemmaException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** File operations that survive a crash. */
public final class Disk {
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Disk() {}

    /** The file appears whole or not at all, and only its owner can read it. */
    public static void write(Path file, Path scratch, Content content) throws IOException {
        Path temporary = Files.createTempFile(scratch, "new", null);
        try {
            try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Makes a new folder's own name last, unless its parent may not be read. */
    public static void syncName(Path folder) throws IOException {
        Path parent = folder.getParent();
        if (parent != null && Files.isReadable(parent)) {
            Sync.folder(parent);
        }
    }

    /** Only its owner can enter the folder, or read what is made in it. */
    public static void keepPrivate(Path folder) throws IOException {
        AclFileAttributeView access = Files.getFileAttributeView(folder, AclFileAttributeView.class);
        if (isPosix(folder)) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        } else if (access != null && Files.getFileStore(folder).supportsFileAttributeView("acl")) {
            access.setAcl(List.of(AclEntry.newBuilder()
                    .setType(AclEntryType.ALLOW)
                    .setPrincipal(access.getOwner())
                    .setPermissions(EnumSet.allOf(AclEntryPermission.class))
                    .setFlags(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT)
                    .build()));
        }
    }

    /** False if the file is absent. One that cannot be read is neither sound nor damaged. */
    public static boolean hasDigest(Path file, String sha256) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return DigestUtils.sha256Hex(in).equals(sha256);
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    public static void deleteTree(Path root) throws IOException {
        if (!Files.exists(root)) {
            return;
        }
        try (Stream<Path> all = Files.walk(root)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    public static StemmaException failure(Path path, String doing, IOException e) {
        String message = path + ": cannot " + doing + ": " + cause(e);
        return e instanceof DamagedFile ? new DamagedException(message, e) : new StemmaException(message, e);
    }

    public static String cause(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "no permission for " + e.getMessage();
        }
        if (e instanceof DamagedFile) {
            return e.getMessage() + ". Run 'stemma rebuild'";
        }
        return Objects.requireNonNullElse(e.getMessage(), e.toString());
    }
}
