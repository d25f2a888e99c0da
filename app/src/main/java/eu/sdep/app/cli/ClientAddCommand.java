package eu.sdep.app.cli;

import eu.sdep.app.Installation;
import eu.sdep.infra.client.ClientKey;
import eu.sdep.infra.client.ClientRole;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "add",
        description = "Adds a client and prints what it signs in with as JSON. A secret is shown only once.")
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
    private PublicKeyOption publicKey = new PublicKeyOption();

    @Mixin
    private DataOption data = new DataOption();

    ClientAddCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public void run() {
        Optional<ClientKey> key = publicKey.read();
        try (Installation installation = data.open(shell)) {
            if (key.isEmpty()) {
                shell.out().println(new IssuedSecret(id, installation.clients().add(id, name, roles)).json());
            } else {
                installation.clients().add(id, name, roles, key.get());
                String audience = installation.assertionAudience(data.settings(shell));
                shell.out().println(new RegisteredKey(id, key.get().kid(), audience).json());
            }
        }
    }
}
