package eu.sdep.app.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "key", description = "Manages the key that signs the built-in issuer's tokens.")
final class KeyCommand {
    private KeyCommand() {}

    static CommandLine withSubcommands(Shell shell) {
        return new CommandLine(new KeyCommand()).addSubcommand(new KeyRotateCommand(shell));
    }
}
