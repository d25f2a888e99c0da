package eu.sdep.app.support;

import java.util.concurrent.atomic.AtomicInteger;

/** Ids that no other test in this run uses, and that every face takes. */
public final class Unique {
    private static final AtomicInteger LAST = new AtomicInteger();

    private Unique() {}

    public static String id(String prefix) {
        return "%s-%05d".formatted(prefix, LAST.incrementAndGet());
    }
}
