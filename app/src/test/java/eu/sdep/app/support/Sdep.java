package eu.sdep.app.support;

import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.app.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.stream.Stream;

/** The command line, run inside this JVM. */
public final class Sdep {
    private Sdep() {}

    /** Expects success, and gives all that was printed. */
    public static String run(Map<String, String> settings, Object... args) {
        var out = new StringWriter();
        var printer = new PrintWriter(out, true);
        int exitCode = Main.run(
                settings, printer, printer, Stream.of(args).map(String::valueOf).toArray(String[]::new));
        assertThat(exitCode).as("%s", out).isZero();
        return out.toString();
    }
}
