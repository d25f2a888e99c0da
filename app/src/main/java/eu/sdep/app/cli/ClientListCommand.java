package eu.sdep.app.cli;

import eu.sdep.app.Installation;
import eu.sdep.infra.client.Client;
import eu.sdep.infra.client.ClientRole;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "list", description = "Lists the clients.")
final class ClientListCommand implements Runnable {
    private final Shell shell;

    @Mixin
    private DataOption data = new DataOption();

    ClientListCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public void run() {
        try (Installation installation = data.open(shell)) {
            List<Client> clients = installation.clients().list();
            if (clients.isEmpty()) {
                shell.err().println("There are no clients yet; add one with 'sdep client add'.");
            } else {
                print(clients);
            }
        }
    }

    private void print(List<Client> clients) {
        List<Row> rows = Stream.concat(Stream.of(Row.HEADING), clients.stream().map(Row::of))
                .toList();
        String layout = "%-" + width(rows, Row::id) + "s  %-" + width(rows, Row::roles) + "s  %-20s  %s%n";
        rows.forEach(row -> shell.out().printf(layout, row.id(), row.roles(), row.added(), row.name()));
    }

    private static int width(List<Row> rows, Function<Row, String> column) {
        return rows.stream().map(column).mapToInt(String::length).max().orElseThrow();
    }

    private record Row(String id, String roles, String added, String name) {
        static final Row HEADING = new Row("ID", "ROLES", "ADDED", "NAME");

        static Row of(Client client) {
            return new Row(
                    client.id(),
                    client.roles().stream().sorted().map(ClientRole::toString).collect(Collectors.joining(",")),
                    client.createdAt().truncatedTo(ChronoUnit.SECONDS).toString(),
                    client.name());
        }
    }
}
