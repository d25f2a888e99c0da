package eu.sdep.app.cli;

import eu.sdep.app.Installation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "remove", description = "Removes a client, and its tokens stop working. What it sent stays.")
final class ClientRemoveCommand implements Runnable {
    private final Shell shell;

    @Parameters(paramLabel = "ID", description = "The client's id.")
    private String id = "";

    @Mixin
    private DataOption data = new DataOption();

    ClientRemoveCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public void run() {
        try (Installation installation = data.open(shell)) {
            installation.clients().remove(id);
            shell.out().println("Removed client " + id + ".");
        }
    }
}
