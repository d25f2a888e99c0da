package eu.sdep.app.cli;

import eu.sdep.app.Installation;
import eu.sdep.infra.client.ClientRole;
import java.util.LinkedHashSet;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "add",
        description = "Adds a client and prints its id and secret as JSON. The secret is shown only once.")
final class ClientAddCommand implements Runnable {
    private final Shell shell;

    @Parameters(paramLabel = "ID", description = "Also the id of the platform or authority that it speaks for.")
    private String id = "";

    @Option(names = "--name", required = true, paramLabel = "NAME", description = "The name that others see.")
    private String name = "";

    @Option(
            names = "--role",
            required = true,
            paramLabel = "ROLE",
            description = "One of ${COMPLETION-CANDIDATES}. Repeat it for more.")
    private Set<ClientRole> roles = new LinkedHashSet<>();

    @Mixin
    private DataOption data = new DataOption();

    ClientAddCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public void run() {
        try (Installation installation = data.open(shell)) {
            shell.out().println(new IssuedSecret(id, installation.clients().add(id, name, roles)).json());
        }
    }
}
