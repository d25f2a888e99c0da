package eu.sdep.app.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "client", description = "Manages who may get a token from the built-in issuer.")
final class ClientCommand {
    private ClientCommand() {}

    static CommandLine withSubcommands(Shell shell) {
        return new CommandLine(new ClientCommand())
                .addSubcommand(new ClientAddCommand(shell))
                .addSubcommand(new ClientListCommand(shell))
                .addSubcommand(new ClientRotateCommand(shell))
                .addSubcommand(new ClientRenameCommand(shell))
                .addSubcommand(new ClientRemoveCommand(shell));
    }
}
