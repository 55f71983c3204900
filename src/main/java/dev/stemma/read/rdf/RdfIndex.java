package dev.stemma.read.rdf;

import java.util.function.IntPredicate;

/** A hash table of positive numbers that may be larger than the heap. The caller knows what each number stands for. */
final class RdfIndex implements AutoCloseable {
    /** Each slot has a hash and a number. */
    private SpillBuffer slots = new SpillBuffer();

    private int bits = 6;
    private long size;

    /** The number under this hash that passes the test, or 0. */
    int find(int hash, IntPredicate test) {
        for (long slot = home(hash); ; slot = next(slot)) {
            int number = slots.getInt(2 * slot + 1);
            if (number == 0 || (slots.getInt(2 * slot) == hash && test.test(number))) {
                return number;
            }
        }
    }

    void add(int hash, int number) {
        if (++size > (1L << bits) * 2 / 3) {
            grow();
        }
        put(hash, number);
    }

    private void put(int hash, int number) {
        long slot = home(hash);
        while (slots.getInt(2 * slot + 1) != 0) {
            slot = next(slot);
        }
        slots.setInt(2 * slot, hash);
        slots.setInt(2 * slot + 1, number);
    }

    private void grow() {
        try (SpillBuffer old = slots) {
            long count = 1L << bits++;
            slots = new SpillBuffer();
            slots.ensure(2 * count * 2 * Integer.BYTES);
            for (long slot = 0; slot < count; slot++) {
                if (old.getInt(2 * slot + 1) != 0) {
                    put(old.getInt(2 * slot), old.getInt(2 * slot + 1));
                }
            }
        }
    }

    private long home(int hash) {
        return (hash * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - bits);
    }

    private long next(long slot) {
        return (slot + 1) & ((1L << bits) - 1);
    }

    @Override
    public void close() {
        slots.close();
    }
}
