package eu.sdep.app.cli;

import eu.sdep.app.Installation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "rotate", description = "Replaces a client's secret and prints the new one as JSON.")
final class ClientRotateCommand implements Runnable {
    private final Shell shell;

    @Parameters(paramLabel = "ID", description = "The client's id.")
    private String id = "";

    @Mixin
    private DataOption data = new DataOption();

    ClientRotateCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public void run() {
        try (Installation installation = data.open(shell)) {
            shell.out().println(new IssuedSecret(id, installation.clients().rotate(id)).json());
        }
    }
}
