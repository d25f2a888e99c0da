package eu.sdep.app.cli;

import eu.sdep.app.backup.Progress;
import eu.sdep.verifier.cli.ProgressDisplay;
import org.jspecify.annotations.Nullable;

/** Shows the steps of a job one below the other, each with its own progress. */
final class StepDisplay implements Progress, AutoCloseable {
    private final Shell shell;
    private String shownStep = "";
    private @Nullable ProgressDisplay display;

    StepDisplay(Shell shell) {
        this.shell = shell;
    }

    @Override
    public void report(String step, long done, long total) {
        if (display == null || !step.equals(shownStep)) {
            close();
            shownStep = step;
            display = shell.progress(step);
        }
        display.show(done, total);
    }

    @Override
    public void close() {
        if (display != null) {
            display.close();
        }
    }
}
