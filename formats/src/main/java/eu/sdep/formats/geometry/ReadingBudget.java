package eu.sdep.formats.geometry;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** What the reading of one file may cost. */
final class ReadingBudget {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final int MAX_SECONDS = 10;
    private static final String SIMPLIFY = "Dissolve the features into one, simplify its boundary and export it again.";
    private static final String REPAIR = "Repair the geometry, dissolve the features into one and export it again.";
    private static final String TRIM = "Zip only the .shp, .shx, .dbf and .prj of the area's own layer.";

    enum Cost {
        ENTRIES(1_000, "entries", TRIM),
        BYTES(32 << 20, "bytes in its unzipped layers", TRIM),
        TABLE_BYTES(512 << 20, "bytes in its unzipped .dbf files", "Export the layer again without its attributes."),
        RINGS(20_000, "rings", SIMPLIFY),
        VERTICES(250_000, "vertices", SIMPLIFY),
        CROSSINGS(20_000, "places where boundaries cross", REPAIR),
        NEAR_EDGES(10_000_000, "pairs of edges that lie close together", REPAIR);

        private final int limit;
        private final String unit;
        private final String advice;

        Cost(int limit, String unit, String advice) {
            this.limit = limit;
            this.unit = unit;
            this.advice = advice;
        }
    }

    private final long[] spent = new long[Cost.values().length];
    private final long start = workedNanos();

    void spend(Cost cost, long amount) {
        spent[cost.ordinal()] += amount;
        if (left(cost) < 0) {
            throw new UnusableBoundary(
                    Fault.TOO_COMPLEX,
                    String.format(
                            Locale.ROOT, "The file has more than %,d %s. %s", cost.limit, cost.unit, cost.advice));
        }
    }

    long left(Cost cost) {
        return cost.limit - spent[cost.ordinal()];
    }

    void checkTime() {
        if (workedNanos() - start > TimeUnit.SECONDS.toNanos(MAX_SECONDS)) {
            throw new UnusableBoundary(
                    Fault.TOO_COMPLEX, "The file takes more than " + MAX_SECONDS + " s to read. " + SIMPLIFY);
        }
    }

    /** Processor time, because the result is stored and so must not depend on how busy the machine was. */
    private static long workedNanos() {
        return THREADS.isCurrentThreadCpuTimeSupported() ? THREADS.getCurrentThreadCpuTime() : System.nanoTime();
    }
}
