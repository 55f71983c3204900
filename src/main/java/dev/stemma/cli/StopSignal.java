package dev.stemma.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns SIGINT and SIGTERM into an interrupt of the thread that made it, and waits for that thread to tidy up. */
final class StopSignal implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 30;

    private final Thread worker = Thread.currentThread();
    private final Thread hook = new Thread(this::stop, "stop");
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean succeeded;

    /** Until this is called a signal ends the process at once, which a store's transactions survive. */
    void listen() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    void succeeded() {
        succeeded = true;
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyStopping) {
            closed.countDown();
        }
    }

    private void stop() {
        worker.interrupt();
        try {
            if (closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS) && succeeded) {
                // Otherwise the code is 128 plus the signal, which service managers take for a crash.
                Runtime.getRuntime().halt(Exit.YES);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
