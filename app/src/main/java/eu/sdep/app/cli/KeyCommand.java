package eu.sdep.app.cli;

import eu.sdep.app.Installation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "key", description = "Manages the key that signs the built-in issuer's tokens.")
record KeyCommand(Shell shell) {
    @Command(description = "Makes every node sign with a new key. Earlier tokens work until they expire.")
    void rotate(@Mixin DataOption data) {
        try (Installation installation = data.open(shell)) {
            String kid = installation.signingKeys().rotate();
            shell.out().println("Tokens are now signed with key " + kid + ".");
        }
    }
}
