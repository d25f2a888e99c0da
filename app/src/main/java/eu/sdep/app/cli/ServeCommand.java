package eu.sdep.app.cli;

import eu.sdep.app.Server;
import eu.sdep.app.Side;
import java.time.Duration;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Serves the API until Ctrl-C or SIGTERM.")
final class ServeCommand implements Runnable {
    private final Shell shell;

    @Option(
            names = "--port",
            paramLabel = "N",
            converter = PortNumber.class,
            description = "The port to listen on; 0 picks a free one (default: ${DEFAULT-VALUE}).")
    private int port = PortNumber.DEFAULT;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on (default: ${DEFAULT-VALUE}).")
    private String host = "127.0.0.1";

    @Option(
            names = "--sides",
            paramLabel = "SIDE",
            split = ",",
            description = "What this node runs: command, query, or both with a comma between (default: both).")
    private Set<Side> sides = Side.both();

    @Mixin
    private DataOption data = new DataOption();

    ServeCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public void run() {
        try (StopSignal stop = StopSignal.listen(Duration.ofSeconds(5));
                Server server = Server.start(data.settings(shell), sides, host, port)) {
            shell.out().println("SDEP is ready at " + server.uri());
            shell.out().flush();
            stop.await();
        }
    }
}
