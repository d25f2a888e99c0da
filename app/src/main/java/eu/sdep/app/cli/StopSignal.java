package eu.sdep.app.cli;

import java.util.concurrent.CountDownLatch;

/**
 * Turns Ctrl-C and SIGTERM into a return from {@link #await}, and keeps the JVM alive until it is closed. Opened first
 * in a try-with-resources, it lets everything opened after it close in order, also when the signal comes during start.
 */
final class StopSignal implements AutoCloseable {
    private final CountDownLatch received = new CountDownLatch(1);
    private final CountDownLatch cleanedUp = new CountDownLatch(1);

    private StopSignal() {}

    static StopSignal listen() {
        var signal = new StopSignal();
        Runtime.getRuntime().addShutdownHook(new Thread(signal::holdExit, "sdep-stop"));
        return signal;
    }

    boolean received() {
        return received.getCount() == 0;
    }

    /** Interrupting the thread counts as the signal; the flag stays cleared so that the clean-up can wait. */
    void await() {
        try {
            received.await();
        } catch (InterruptedException stop) {
            received.countDown();
        }
    }

    private void holdExit() {
        received.countDown();
        try {
            cleanedUp.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        cleanedUp.countDown();
    }
}
