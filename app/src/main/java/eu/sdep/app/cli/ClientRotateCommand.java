package eu.sdep.app.cli;

import eu.sdep.app.Installation;
import eu.sdep.infra.client.ClientKey;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "rotate",
        description = "Replaces a client's secret or key and prints what it now signs in with as JSON.")
final class ClientRotateCommand implements Runnable {
    private final Shell shell;

    @Parameters(paramLabel = "ID", description = "The client's id.")
    private String id = "";

    @Mixin
    private PublicKeyOption publicKey = new PublicKeyOption();

    @Mixin
    private DataOption data = new DataOption();

    ClientRotateCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public void run() {
        Optional<ClientKey> key = publicKey.read();
        try (Installation installation = data.open(shell)) {
            if (key.isEmpty()) {
                shell.out().println(new IssuedSecret(id, installation.clients().rotate(id)).json());
            } else {
                installation.clients().rotate(id, key.get());
                String audience = installation.assertionAudience(data.settings(shell));
                shell.out().println(new RegisteredKey(id, key.get().kid(), audience).json());
            }
        }
    }
}
