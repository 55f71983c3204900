package dev.stemma.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stemma.api.Language;
import dev.stemma.api.StemmaException;
import dev.stemma.files.FileEntry;
import dev.stemma.files.Folders;
import dev.stemma.files.WrittenPaths;
import dev.stemma.read.mets.References;
import dev.stemma.read.mets.References.Lead;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Objects;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * The folder that is read.
 *
 * @param name what findings call it
 */
record InputFolder(Volume volume, String root, String name) implements Serializable {
    static InputFolder open(Hadoop hadoop, String name, Language language) throws IOException {
        Path path = hadoop.qualified(name);
        String missing = Summary.MESSAGES.text(language, "no-folder", name);
        FileStatus status;
        try {
            status = hadoop.of(path).getFileStatus(path);
        } catch (FileNotFoundException e) {
            throw new StemmaException(missing, e);
        }
        if (!status.isDirectory()) {
            throw new StemmaException(missing);
        }
        if (path.toUri().getScheme().equals("file")) {
            String root = "file://" + escape(path.toUri().getPath());
            return new InputFolder(new MountedVolume(root), root, name);
        }
        return new InputFolder(
                new HadoopVolume(hadoop), status.getPath().toUri().toString(), name);
    }

    /** What findings call the file at a path below the folder. */
    String nameOf(String path) {
        return path.isEmpty() ? name : slashed(name) + path;
    }

    FileEntry file(Listed listed) {
        return new InputFile(volume.file(listed.location(), listed.size()));
    }

    boolean isStore(String folder) throws IOException {
        return volume.isFile(slashed(folder) + Folders.STORE_MARKER);
    }

    /** Every file of the input is read anyway, so an {@code mdRef} is only checked, and never followed. */
    References.Lookup beside(String mets) {
        return (spelling, declared, followed) -> {
            if (!declared) {
                return Lead.SOUND;
            }
            if (WrittenPaths.windows(spelling).isPresent()) {
                return Lead.OUTSIDE;
            }
            URI folder = URI.create(mets.substring(0, mets.lastIndexOf('/') + 1));
            URI file = folder.resolve(escape(spelling).replaceAll("/{2,}", "/")).normalize();
            String location =
                    folder.getScheme() + "://" + Objects.toString(folder.getRawAuthority(), "") + file.getRawPath();
            if (isIn(file, URI.create(root)) && spelling.indexOf(0) < 0 && mayBeFile(location)) {
                return Lead.SOUND;
            }
            return isIn(file, folder) ? Lead.MISSING : Lead.OUTSIDE;
        };
    }

    /** A file that may not be read counts as present, since it gets a finding of its own. */
    private boolean mayBeFile(String location) throws IOException {
        try {
            return volume.isFile(location);
        } catch (IOException e) {
            if (InputFile.isDenial(e)) {
                return true;
            }
            throw e;
        }
    }

    private static boolean isIn(URI file, URI folder) {
        return slashed(file.getPath()).startsWith(slashed(folder.getPath()));
    }

    private static String slashed(String folder) {
        return folder.endsWith("/") ? folder : folder + "/";
    }

    private static String escape(String path) {
        return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
    }
}
