package eu.sdep.app.cli;

import eu.sdep.verifier.cli.ProgressDisplay;
import java.io.PrintWriter;
import java.util.Map;

/** What a command is given by the process that runs it. Results go to {@code out}, remarks to {@code err}. */
record Shell(Map<String, String> env, PrintWriter out, PrintWriter err) {
    ProgressDisplay progress(String job) {
        return new ProgressDisplay(job, err);
    }
}
