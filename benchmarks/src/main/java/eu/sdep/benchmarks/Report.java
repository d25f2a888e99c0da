package eu.sdep.benchmarks;

import java.io.PrintStream;
import java.util.Locale;

/** Prints a Markdown table, a row as soon as it is measured. */
record Report(PrintStream out) {
    Report {
        out.println("| Work | Measured | Ratio | Target | Met |\n|---|---|---|---|---|");
    }

    void fact(String work, String measured) {
        out.printf("| %s | %s | | | |%n", work, measured);
    }

    void atLeast(String work, String measured, double ratio, String of, double target) {
        row(work, measured, ratio, of, "≥", target, ratio >= target);
    }

    void atMost(String work, String measured, double ratio, String of, double target) {
        row(work, measured, ratio, of, "≤", target, ratio <= target);
    }

    private void row(String work, String measured, double ratio, String of, String bound, double target, boolean met) {
        out.printf(
                Locale.ROOT,
                "| %s | %s | %.3f %s | %s %.3g | %s |%n",
                work,
                measured,
                ratio,
                of,
                bound,
                target,
                met ? "yes" : "**no**");
    }
}
