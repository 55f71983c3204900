package dev.stemma.spark;

import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.security.AccessControlException;
import org.apache.hadoop.util.Progressable;

/** The local disk under the scheme {@code vault:}, where some names misbehave. */
public final class Vault extends RawLocalFileSystem {
    /** How often each file was opened. {@code late.xml} can be digested, then fails once, and then works. */
    private static final Map<String, Integer> OPENED = new ConcurrentHashMap<>();

    /** While it is set, the next shard cannot be closed. */
    static final AtomicBoolean FAIL_A_SHARD = new AtomicBoolean();

    @Override
    public URI getUri() {
        return URI.create("vault:///");
    }

    @Override
    public String getScheme() {
        return "vault";
    }

    @Override
    public FSDataInputStream open(Path path, int buffer) throws IOException {
        int times = OPENED.merge(path.getName(), 1, Integer::sum);
        if (path.getName().equals("throws.xml") || (path.getName().equals("late.xml") && times == 2)) {
            throw new IllegalStateException("driver fault");
        }
        if (path.getName().equals("denied.xml")) {
            throw new AccessControlException("not yours");
        }
        return super.open(path, buffer);
    }

    @Override
    public FileStatus[] listStatus(Path folder) throws IOException {
        if (folder.getName().equals("unlisted") && OPENED.merge("unlisted", 1, Integer::sum) == 1) {
            throw new IOException("listing fault");
        }
        return super.listStatus(folder);
    }

    /** Hadoop's own status would look for the permissions under {@code file:}. */
    @Override
    public FileStatus getFileStatus(Path path) throws IOException {
        FileStatus status = super.getFileStatus(path);
        return new FileStatus(
                status.getLen(),
                status.isDirectory(),
                1,
                status.getBlockSize(),
                status.getModificationTime(),
                0,
                FsPermission.getDefault(),
                "",
                "",
                status.getPath());
    }

    @Override
    public FSDataOutputStream create(
            Path path, boolean overwrite, int buffer, short replication, long block, Progressable progress)
            throws IOException {
        FSDataOutputStream out = super.create(path, overwrite, buffer, replication, block, progress);
        if (!path.getParent().getName().equals("shards") || !FAIL_A_SHARD.getAndSet(false)) {
            return out;
        }
        return new FSDataOutputStream(out, null) {
            @Override
            public void close() throws IOException {
                super.close();
                throw new IOException("connection lost");
            }
        };
    }
}
