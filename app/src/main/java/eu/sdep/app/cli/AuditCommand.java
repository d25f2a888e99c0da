package eu.sdep.app.cli;

import eu.sdep.verifier.cli.VerifyCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "audit", description = "Exports the log with its proof, and verifies exports and receipts offline.")
final class AuditCommand {
    private AuditCommand() {}

    static CommandLine withSubcommands(Shell shell) {
        return new CommandLine(new AuditCommand())
                .addSubcommand(new AuditExportCommand(shell))
                .addSubcommand(new VerifyCommand(shell.out(), shell.err()));
    }
}
