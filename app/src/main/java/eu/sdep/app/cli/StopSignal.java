package eu.sdep.app.cli;

import eu.sdep.infra.database.Database;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C and SIGTERM into a return from {@link #await}, and keeps the JVM alive until it is closed. Opened first
 * in a try-with-resources, it lets everything opened after it close in order, also when the signal comes during start.
 * A start or a clean-up that hangs is abandoned.
 */
final class StopSignal implements AutoCloseable {
    /** Above the time that the requests under way get to finish. */
    static final Duration GRACE = Duration.ofMinutes(2);

    private final CountDownLatch received = new CountDownLatch(1);
    private final CountDownLatch cleanedUp = new CountDownLatch(1);

    private volatile Duration grace;

    private StopSignal(Duration grace) {
        this.grace = grace;
    }

    /** @param graceAtStart how long a signal waits for a start that is under way */
    static StopSignal listen(Duration graceAtStart) {
        var signal = new StopSignal(graceAtStart);
        Runtime.getRuntime().addShutdownHook(new Thread(signal::holdExit, "sdep-stop"));
        return signal;
    }

    boolean received() {
        return received.getCount() == 0;
    }

    /** Interrupting the thread counts as the signal; the flag stays cleared so that the clean-up can wait. */
    void await() {
        grace = GRACE;
        try {
            received.await();
        } catch (InterruptedException stop) {
            received.countDown();
        }
    }

    private void holdExit() {
        received.countDown();
        try {
            if (!cleanedUp.await(grace.toMillis(), TimeUnit.MILLISECONDS)) {
                var leave = new Thread(Database::leaveEmbeddedServers);
                leave.start();
                leave.join(Duration.ofSeconds(10).toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        cleanedUp.countDown();
    }
}
