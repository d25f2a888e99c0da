package eu.sdep.app.cli;

import eu.sdep.app.Installation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "rename", description = "Changes the name in a client's future tokens.")
final class ClientRenameCommand implements Runnable {
    private final Shell shell;

    @Parameters(paramLabel = "ID", description = "The client's id.")
    private String id = "";

    @Option(names = "--name", required = true, paramLabel = "NAME", description = "The new name.")
    private String name = "";

    @Mixin
    private DataOption data = new DataOption();

    ClientRenameCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public void run() {
        try (Installation installation = data.open(shell)) {
            installation.clients().rename(id, name);
            shell.out().println("Renamed client " + id + ".");
        }
    }
}
