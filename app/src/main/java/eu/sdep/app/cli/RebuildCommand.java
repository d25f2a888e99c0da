package eu.sdep.app.cli;

import eu.sdep.app.Installation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "rebuild", description = "Replays the log into fresh read models.")
final class RebuildCommand implements Runnable {
    private final Shell shell;

    @Mixin
    private DataOption data = new DataOption();

    RebuildCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public void run() {
        try (Installation installation = data.open(shell)) {
            long position;
            try (var display = shell.progress("Replaying")) {
                position = installation.rebuild().run(progress -> display.show(progress.done(), progress.total()));
            }
            shell.out().println("Rebuilt the read models up to position " + position + ".");
        }
    }
}
