package dev.stemma.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.regex.Pattern;

/** Where the files of this machine differ between Windows and other systems. */
public final class LocalFiles {
    public static final boolean WINDOWS = File.separatorChar == '\\';

    private static final Pattern REFUSED = Pattern.compile("[\\x00-\\x1F:*?\"<>|]|[. ]$");
    private static final Pattern DEVICE =
            Pattern.compile("(?is)(CON|CONIN\\$|CONOUT\\$|PRN|AUX|NUL|(COM|LPT)[0-9¹²³]) *(\\..*)?");
    private static final int LONGEST_NAME = 255;
    private static final int LONGEST_PATH = 4095;

    private LocalFiles() {}

    /** With {@code /} between the steps, so that findings and JSON read the same on every system. */
    public static String shown(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }

    /** A name that every system accepts for a file that Stemma writes. */
    public static String portableName(String name) {
        String accepted = REFUSED.matcher(name).replaceAll("_");
        return DEVICE.matcher(accepted).matches() ? "_" + accepted : accepted;
    }

    /**
     * The name under which a file from another system can lie on Windows. WSL and Cygwin move each character that
     * Windows refuses to U+F000 and above, and so a name never opens a drive or an alternate data stream.
     */
    public static String windowsName(String name) {
        return name.equals(".") || name.equals("..")
                ? name
                : REFUSED.matcher(name)
                        .replaceAll(found ->
                                Character.toString(0xF000 + found.group().charAt(0)));
    }

    /** Java takes a deduplicated or cloud-synchronised file of Windows for a special one. */
    public static boolean isFile(BasicFileAttributes attributes) {
        return attributes.isRegularFile()
                || (WINDOWS && attributes.isOther() && !attributes.isDirectory() && attributes.size() > 0);
    }

    /** Whether a failure to reach a path shows that no file is there, rather than a fault that may hide one. */
    public static boolean showsAbsence(IOException failure, Path path) {
        if (failure instanceof NoSuchFileException || failure instanceof AccessDeniedException) {
            return failure instanceof NoSuchFileException;
        }
        // Java has no type for a name that is too long, a loop of links, or a file in the place of a folder.
        for (Path step : path) {
            if (length(step) > LONGEST_NAME) {
                return true;
            }
        }
        Path last = path;
        while (last != null && !Files.exists(last, LinkOption.NOFOLLOW_LINKS)) {
            last = last.getParent();
        }
        return length(path) > LONGEST_PATH
                || (last != null && !Files.isDirectory(last) && (!last.equals(path) || Files.isSymbolicLink(last)));
    }

    private static int length(Path path) {
        return WINDOWS ? path.toString().length() : path.toString().getBytes(UTF_8).length;
    }
}
