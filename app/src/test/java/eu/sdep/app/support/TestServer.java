package eu.sdep.app.support;

import eu.sdep.app.Server;
import eu.sdep.app.Side;
import eu.sdep.infra.client.ClientRole;
import eu.sdep.infra.client.Clients;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.settings.Settings;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The whole application in this JVM, on a free port and a database of its own. */
public final class TestServer implements AutoCloseable {
    private static TestServer shared;

    private final Server server;
    private final URI uri;

    private TestServer(Server server) {
        this.server = server;
        this.uri = server.uri();
    }

    /** The server that most tests use. They stay out of each other's way by using new clients and new ids. */
    public static synchronized TestServer shared() {
        if (shared == null) {
            shared = AtExit.close(start(Map.of("SDEP_WEBHOOK_HOSTS", Receiver.HOST)));
        }
        return shared;
    }

    /** A server for the caller to close. Its database is new, unless the settings name one. */
    public static TestServer start(Map<String, String> settings) {
        return start(settings, Side.both());
    }

    public static TestServer start(Map<String, String> settings, Set<Side> sides) {
        Map<String, String> all = new HashMap<>(settings);
        // All tests call from one address, and many of them fail to get a token on purpose.
        all.putIfAbsent("SDEP_TOKEN_FAILURE_LIMIT", "0");
        if (!all.containsKey("SDEP_DATABASE_URL")) {
            all.putAll(TestDatabase.freshSettings());
        }
        return start(all, sides, AtExit.temporaryFolder());
    }

    /** Uses the embedded database in this data folder, unless the settings name another. */
    public static TestServer start(Map<String, String> settings, Set<Side> sides, Path data) {
        return new TestServer(Server.start(Settings.from(settings, data), sides, "127.0.0.1", 0));
    }

    public URI uri() {
        return uri;
    }

    public <T> T bean(Class<T> type) {
        return server.bean(type);
    }

    public ApiClient anonymous() {
        return new ApiClient(uri(), null, null, Map.of());
    }

    /** A new client with a token. Its name is {@code Name of <id>}. */
    public ApiClient client(ClientRole... roles) {
        String id = Unique.id(roles[0].name().toLowerCase(Locale.ROOT));
        String secret = bean(Clients.class).add(id, "Name of " + id, Set.of(roles));
        return new ApiClient(uri(), id, secret, Map.of()).signedIn();
    }

    public ApiClient platform() {
        return client(ClientRole.PLATFORM);
    }

    public ApiClient authority() {
        return client(ClientRole.AUTHORITY);
    }

    /** The same client with a token that holds its new name. It skips the wait for other nodes. */
    public ApiClient renamed(ApiClient client, String name) {
        bean(Db.class)
                .sql("update client set name = ? where id = ?")
                .params(name, client.id())
                .update();
        return client.signedIn();
    }

    @Override
    public void close() {
        server.close();
    }
}
