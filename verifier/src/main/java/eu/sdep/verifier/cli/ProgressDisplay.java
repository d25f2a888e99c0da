package eu.sdep.verifier.cli;

import java.io.PrintWriter;
import java.util.Locale;
import picocli.CommandLine.Help.Ansi;

/** Shows how far a long job is: a bar that redraws itself on a terminal, and a line for each quarter elsewhere. */
public final class ProgressDisplay implements AutoCloseable {
    private static final int BAR_WIDTH = 30;
    private static final int PERCENT_PER_LINE = 25;

    private final String job;
    private final PrintWriter err;
    private final boolean terminal;
    private int shownStep = -1;

    public ProgressDisplay(String job, PrintWriter err) {
        this(job, err, Ansi.AUTO.enabled());
    }

    ProgressDisplay(String job, PrintWriter err, boolean terminal) {
        this.job = job;
        this.err = err;
        this.terminal = terminal;
    }

    public void show(long done, long total) {
        int percent = done >= total ? 100 : (int) (100 * done / total);
        int step = terminal ? percent : percent / PERCENT_PER_LINE;
        if (step <= shownStep) {
            return;
        }
        shownStep = step;
        String count = String.format(Locale.ROOT, "%3d%% (%,d of %,d)", percent, done, total);
        if (terminal) {
            int filled = BAR_WIDTH * percent / 100;
            err.print("\r" + job + " [" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + count);
        } else {
            err.println(job + " " + count);
        }
        err.flush();
    }

    @Override
    public void close() {
        if (terminal && shownStep >= 0) {
            err.println();
        }
    }
}
