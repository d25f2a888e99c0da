package eu.sdep.infra.threads;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A node that has lost a thread looks alive and does not work. Ending it lets its supervisor start a whole one. */
public final class VitalThreads {
    private static final Logger LOG = LoggerFactory.getLogger(VitalThreads.class);
    private static final int EXIT_CODE = 70;

    private VitalThreads() {}

    /** From now on, the process ends when any of its threads dies of an {@link Error}, such as a lack of memory. */
    public static void watch() {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            try {
                LOG.error("The thread {} has died", thread.getName(), failure);
            } finally {
                if (failure instanceof Error) {
                    // An orderly stop could wait for the dead thread. Nothing that was acknowledged is lost.
                    Runtime.getRuntime().halt(EXIT_CODE);
                }
            }
        });
    }

    /** For a thread whose framework would swallow the error. */
    public static void report(Error fatal) {
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, fatal);
    }
}
