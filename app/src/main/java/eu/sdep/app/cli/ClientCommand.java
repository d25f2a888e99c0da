package eu.sdep.app.cli;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.app.Installation;
import eu.sdep.infra.client.Client;
import eu.sdep.infra.client.ClientKey;
import eu.sdep.infra.client.ClientRole;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.json.JsonMapper;

@Command(name = "client", description = "Manages who may get a token from the built-in issuer.")
record ClientCommand(Shell shell) {
    private static final String ID = "The client's id.";

    /** What a client with a secret signs in with, printed for scripts to read. */
    record IssuedSecret(String clientId, String clientSecret) {}

    /** What a client with a key needs for its assertions, printed for scripts to read. */
    record RegisteredKey(String clientId, String kid, String audience) {}

    @Command(description = "Adds a client and prints what it signs in with as JSON. A secret is shown only once.")
    void add(
            @Parameters(paramLabel = "ID", description = "Also the id of the platform or authority that it speaks for.")
                    String id,
            @Option(names = "--name", required = true, paramLabel = "NAME", description = "The name that others see.")
                    String name,
            @Option(
                            names = "--role",
                            required = true,
                            paramLabel = "ROLE",
                            description = "One of ${COMPLETION-CANDIDATES}. Repeat it for more.")
                    Set<ClientRole> roles,
            @Mixin PublicKeyOption publicKey,
            @Mixin DataOption data) {
        Optional<ClientKey> key = publicKey.read();
        try (Installation installation = data.open(shell)) {
            if (key.isEmpty()) {
                printJson(new IssuedSecret(id, installation.clients().add(id, name, roles)));
            } else {
                installation.clients().add(id, name, roles, key.get());
                printJson(new RegisteredKey(id, key.get().kid(), installation.assertionAudience()));
            }
        }
    }

    @Command(description = "Lists the clients.")
    void list(@Mixin DataOption data) {
        try (Installation installation = data.open(shell)) {
            List<Client> clients = installation.clients().list();
            if (clients.isEmpty()) {
                shell.err().println("There are no clients yet; add one with 'sdep client add'.");
            } else {
                printTable(clients);
            }
        }
    }

    @Command(description = "Replaces a client's secret or key and prints what it now signs in with as JSON.")
    void rotate(
            @Parameters(paramLabel = "ID", description = ID) String id,
            @Mixin PublicKeyOption publicKey,
            @Mixin DataOption data) {
        Optional<ClientKey> key = publicKey.read();
        try (Installation installation = data.open(shell)) {
            if (key.isEmpty()) {
                printJson(new IssuedSecret(id, installation.clients().rotate(id)));
            } else {
                installation.clients().rotate(id, key.get());
                printJson(new RegisteredKey(id, key.get().kid(), installation.assertionAudience()));
            }
        }
    }

    @Command(description = "Changes the name in a client's future tokens.")
    void rename(
            @Parameters(paramLabel = "ID", description = ID) String id,
            @Option(names = "--name", required = true, paramLabel = "NAME", description = "The new name.") String name,
            @Mixin DataOption data) {
        try (Installation installation = data.open(shell)) {
            installation.clients().rename(id, name);
            shell.out().println("Renamed client " + id + ".");
        }
    }

    @Command(description = "Removes a client, and its tokens stop working. What it sent stays.")
    void remove(@Parameters(paramLabel = "ID", description = ID) String id, @Mixin DataOption data) {
        try (Installation installation = data.open(shell)) {
            installation.clients().remove(id);
            shell.out().println("Removed client " + id + ".");
        }
    }

    private void printJson(Record credentials) {
        shell.out().println(JsonMapper.shared().writeValueAsString(credentials));
    }

    private void printTable(List<Client> clients) {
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

    /** The {@code --public-key} option of the commands that give a client its credentials. */
    static final class PublicKeyOption {
        @Option(
                names = "--public-key",
                paramLabel = "FILE",
                description = "The client's RSA key (PEM, certificate or JWK), to sign in with in place of a secret.")
        private @Nullable Path file;

        Optional<ClientKey> read() {
            if (file == null) {
                return Optional.empty();
            }
            try (InputStream content = Files.newInputStream(file)) {
                return Optional.of(ClientKey.read(content.readNBytes(ClientKey.MAX_FILE_BYTES + 1)));
            } catch (IOException unreadable) {
                throw new Refused(Cause.INVALID, "The key file " + file + " is missing or cannot be read.");
            }
        }
    }
}
