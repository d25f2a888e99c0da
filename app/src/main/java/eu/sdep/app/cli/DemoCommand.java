package eu.sdep.app.cli;

import eu.sdep.app.Server;
import eu.sdep.app.Side;
import eu.sdep.app.demo.Tour;
import eu.sdep.console.signin.Shortcuts;
import eu.sdep.infra.client.Clients;
import eu.sdep.infra.settings.Settings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileSystemUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Serves invented data from a throw-away folder and shows the main job.")
final class DemoCommand implements Callable<Integer> {
    private static final String HOST = "127.0.0.1";

    private final Shell shell;

    @Option(
            names = "--port",
            paramLabel = "N",
            converter = PortNumber.class,
            description = "The port to listen on (default: 8080, or a free one when that is taken).")
    private @Nullable Integer port;

    DemoCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        shell.err().println("Starting a throw-away database and the server...");
        try (StopSignal stop = StopSignal.listen(StopSignal.GRACE)) {
            Path folder = Files.createTempDirectory("sdep-demo-");
            try {
                serve(folder, stop);
            } finally {
                FileSystemUtils.deleteRecursively(folder);
            }
        }
        return ExitCode.OK;
    }

    private void serve(Path folder, StopSignal stop) throws IOException, InterruptedException {
        Settings settings = Settings.from(withoutExternalServices(shell.env()), folder);
        try (Server server =
                Server.start(settings, Side.both(), HOST, port == null ? orAnyFree(PortNumber.DEFAULT) : port)) {
            if (stop.received()) {
                return;
            }
            server.bean(Shortcuts.class).offer(Tour.give(server.uri(), server.bean(Clients.class), shell.out()));
            shell.out()
                    .println(
                            "Open the console at " + server.uri() + "/console and sign in as any role with one click.");
            shell.out().println("The demo is ready at " + server.uri() + " until Ctrl-C, which deletes " + folder);
            shell.out().flush();
            stop.await();
        }
    }

    /**
     * Invented data must never reach a real database, nor be signed with a real log's key or name. The demo's clients
     * need the built-in issuer.
     */
    static Map<String, String> withoutExternalServices(Map<String, String> env) {
        Map<String, String> kept = new HashMap<>(env);
        kept.keySet().removeIf(name -> name.startsWith("SDEP_DATABASE_") || name.startsWith("SDEP_OIDC_"));
        kept.keySet().removeAll(Set.of("SDEP_CHECKPOINT_KEY_FILE", "SDEP_LOG_ORIGIN"));
        return kept;
    }

    static int orAnyFree(int preferred) {
        try (var probe = new ServerSocket(preferred, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        } catch (IOException taken) {
            return PortNumber.ANY_FREE;
        }
    }
}
