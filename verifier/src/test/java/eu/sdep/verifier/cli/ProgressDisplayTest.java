package eu.sdep.verifier.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
    @Test
    void aLogGetsOneLineForEachQuarter() {
        assertThat(shown(false, 4000).lines())
                .containsExactly(
                        "Job   0% (0 of 4,000)",
                        "Job  25% (1,000 of 4,000)",
                        "Job  50% (2,000 of 4,000)",
                        "Job  75% (3,000 of 4,000)",
                        "Job 100% (4,000 of 4,000)");
    }

    @Test
    void aTerminalGetsOneLineThatRedrawsItself() {
        assertThat(shown(true, 4000))
                .containsOnlyOnce("\n")
                .contains("\rJob [###############---------------]  50% (2,000 of 4,000)\r")
                .endsWith("#] 100% (4,000 of 4,000)" + System.lineSeparator());
    }

    @Test
    void aJobWithNothingToDoIsComplete() {
        assertThat(shown(false, 0).lines()).containsExactly("Job 100% (0 of 0)");
    }

    private static String shown(boolean terminal, long total) {
        var err = new StringWriter();
        try (var display = new ProgressDisplay("Job", new PrintWriter(err), terminal)) {
            for (long done = 0; done <= total; done++) {
                display.show(done, total);
            }
        }
        return err.toString();
    }
}
