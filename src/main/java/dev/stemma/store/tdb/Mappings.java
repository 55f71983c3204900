package dev.stemma.store.tdb;

import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.util.List;
import org.slf4j.LoggerFactory;

/**
 * Ends file mappings at once. Java 17 ends one only when it is collected, and until then Windows can neither delete
 * the file nor rename its folder, and other systems keep a deleted file's space.
 */
final class Mappings {
    private Mappings() {}

    /** Empties the list. No thread may touch these buffers, or slices of them, again: that would crash Java. */
    static void release(List<MappedByteBuffer> buffers) {
        try {
            Class<?> unsafe = Class.forName("sun.misc.Unsafe");
            Field instance = unsafe.getDeclaredField("theUnsafe");
            instance.setAccessible(true);
            for (MappedByteBuffer buffer : buffers) {
                unsafe.getMethod("invokeCleaner", ByteBuffer.class).invoke(instance.get(null), buffer);
            }
        } catch (ReflectiveOperationException e) {
            LoggerFactory.getLogger(Mappings.class).debug("This Java leaves mappings to the collector", e);
        }
        buffers.clear();
    }
}
