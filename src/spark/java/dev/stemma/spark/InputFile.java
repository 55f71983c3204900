package dev.stemma.spark;

import dev.stemma.files.FileEntry;
import dev.stemma.files.LocalFiles;
import java.io.FileNotFoundException;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.hadoop.security.AccessControlException;

/**
 * A file of the input. A transient I/O error is not the document's fault, so it is thrown as an IOError, which no
 * reader turns into a finding. The task fails, and Spark runs it again.
 */
record InputFile(FileEntry file) implements FileEntry {
    /** True if trying again would not help: access is denied, or the file does not exist. */
    static boolean isLasting(IOException failure) {
        return isDenial(failure)
                || failure instanceof NoSuchFileException
                || failure instanceof FileNotFoundException
                || (failure instanceof FileSystemException local
                        && local.getFile() != null
                        && LocalFiles.showsAbsence(failure, Path.of(local.getFile())));
    }

    static boolean isDenial(IOException failure) {
        return failure instanceof AccessDeniedException || failure instanceof AccessControlException;
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public long size() throws IOException {
        return attempt(file::size);
    }

    @Override
    public InputStream open() throws IOException {
        return new ProxyInputStream(attempt(file::open)) {
            @Override
            protected void handleIOException(IOException failure) {
                throw fault(failure);
            }
        };
    }

    private <T> T attempt(IOSupplier<T> step) throws IOException {
        try {
            return step.get();
        } catch (IOException e) {
            if (isLasting(e)) {
                throw e;
            }
            throw fault(e);
        } catch (RuntimeException e) {
            throw fault(e);
        }
    }

    private IOError fault(Exception cause) {
        return new IOError(new IOException(name() + ": " + cause.getMessage(), cause));
    }
}
