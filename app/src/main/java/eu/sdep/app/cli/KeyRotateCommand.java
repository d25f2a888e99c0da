package eu.sdep.app.cli;

import eu.sdep.app.Installation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "rotate", description = "Makes every node sign with a new key. Earlier tokens work until they expire.")
final class KeyRotateCommand implements Runnable {
    private final Shell shell;

    @Mixin
    private DataOption data = new DataOption();

    KeyRotateCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public void run() {
        try (Installation installation = data.open(shell)) {
            shell.out()
                    .println("Tokens are now signed with key "
                            + installation.signingKeys().rotate() + ".");
        }
    }
}
