package eu.sdep.infra.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Ids;
import eu.sdep.events.Digest;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Identity;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.database.Secrets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The clients of the built-in issuer. A secret is 256 random bits, so its plain SHA-256 cannot be searched. */
@Component
public final class Clients {

    private static final Duration TRUSTED_FOR = Duration.ofSeconds(1);

    private final Db db;

    /** Every request looks up its client. This cache lets a node read each client from the database only once a second. */
    private final Cache<UUID, Cached> cache =
            Caffeine.newBuilder().maximumSize(10_000).build();

    /** Its age counts from before the query, so that a slow query cannot outlast {@link #awaitEveryNode}. */
    private record Cached(Optional<Client> client, long readAtNanos) {}

    public Clients(Db db) {
        this.db = db;
    }

    /** Returns the secret, which is not kept. */
    public String add(String id, String name, Set<ClientRole> roles) {
        String secret = newSecret();
        insert(id, name, roles, hash(secret), null);
        return secret;
    }

    public void add(String id, String name, Set<ClientRole> roles, ClientKey key) {
        insert(id, name, roles, null, key.jwk().toJSONString());
    }

    private void insert(
            String id, String name, Set<ClientRole> roles, byte @Nullable [] secretHash, @Nullable String jwk) {
        // An id of only dots could not stand in a URL path.
        if (!Ids.isClientId(id) || id.chars().allMatch(character -> character == '.')) {
            throw new Refused(Cause.INVALID, "A client id has 1 to 64 letters, digits, dots, underscores or hyphens.");
        }
        if (roles.isEmpty()) {
            throw new Refused(Cause.INVALID, "A client needs a role.");
        }
        int added = db.sql("""
                insert into client (id, registration, name, roles, secret_hash, public_key) values (?, ?, ?, ?, ?, ?)
                on conflict do nothing""")
                .params(
                        id,
                        UUID.randomUUID(),
                        checked(name),
                        roles.stream().map(ClientRole::toString).toArray(String[]::new))
                .param(secretHash)
                .param(jwk)
                .update();
        if (added == 0) {
            throw new Refused(Cause.TAKEN, "The client " + id + " exists already.");
        }
    }

    public List<Client> list() {
        return db.sql("select * from client order by id").query(Clients::client).list();
    }

    /** Returns a new secret. The old secret or key stops working; tokens got with it run out by themselves. */
    public String rotate(String id) {
        String secret = newSecret();
        replaceCredentials(id, hash(secret), null);
        return secret;
    }

    /** The old secret or key stops working; tokens got with it run out by themselves. */
    public void rotate(String id, ClientKey key) {
        replaceCredentials(id, null, key.jwk().toJSONString());
    }

    private void replaceCredentials(String id, byte @Nullable [] secretHash, @Nullable String jwk) {
        update(id, "update client set secret_hash = ?, public_key = ?", secretHash, jwk);
        // Whoever knew the old secret must not stay in the console.
        db.sql("delete from spring_session where principal_name = ?").param(id).update();
    }

    /** When this returns, every node uses the new name, also for older tokens and sign-ins. */
    public void rename(String id, String name) {
        update(id, "update client set name = ?", checked(name));
        awaitEveryNode();
    }

    /** When this returns, no node accepts the client's tokens. */
    public void remove(String id) {
        update(id, "delete from client");
        awaitEveryNode();
    }

    /** One read by primary key. Empty if the client was removed, or belongs to an external issuer. */
    public Optional<Client> find(String id) {
        return findWhere("id = ?", id);
    }

    /**
     * The identity from a token or a sign-in, with the name that its client has now. Empty if the client was removed.
     * Cheap enough for every request.
     *
     * @param instance null under an external issuer, whose clients are not kept here
     */
    public Optional<Identity> current(Identity issued, @Nullable UUID instance) {
        if (instance == null) {
            return Optional.of(issued);
        }
        return cached(instance)
                .map(client -> client.id().equals(issued.clientId())
                        ? new Identity(client.id(), client.name(), issued.roles(), Instant.now())
                        : issued);
    }

    /** The client, if it has a key and {@code proven} accepts that key. */
    public Optional<Client> authenticate(String id, Predicate<ClientKey> proven) {
        if (!Ids.isClientId(id)) {
            return Optional.empty();
        }
        record WithKey(Client client, ClientKey key) {}
        return db.sql("select * from client where id = ? and public_key is not null")
                .param(id)
                .query((row, index) -> new WithKey(client(row, index), ClientKey.stored(row.getString("public_key"))))
                .optional()
                .filter(found -> proven.test(found.key()))
                .map(WithKey::client);
    }

    public Optional<Client> authenticate(String id, String secret) {
        if (!Ids.isClientId(id)) {
            return Optional.empty();
        }
        Optional<Client> client = findWhere("id = ? and secret_hash = ?", id, hash(secret));
        client.ifPresent(found -> cache.invalidate(found.instance()));
        return client;
    }

    private Optional<Client> cached(UUID instance) {
        long now = System.nanoTime();
        Cached entry = cache.getIfPresent(instance);
        // Each request runs its own query. In an outage, a shared one would make them wait for each other's time-outs.
        if (entry == null || now - entry.readAtNanos() >= TRUSTED_FOR.toNanos()) {
            entry = new Cached(findWhere("registration = ?", instance), now);
            cache.put(instance, entry);
        }
        return entry.client();
    }

    /** Returns once no node trusts a cached client from before this call. */
    private static void awaitEveryNode() {
        try {
            TimeUnit.MILLISECONDS.sleep(TRUSTED_FOR.toMillis() + 10);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }

    private Optional<Client> findWhere(String condition, Object... values) {
        return db.sql("select * from client where " + condition)
                .params(values)
                .query(Clients::client)
                .optional();
    }

    /** Runs the statement on one client, which must exist. */
    private void update(String id, String statement, @Nullable Object... values) {
        if (db.sql(statement + " where id = ?").params(values).param(id).update() == 0) {
            throw new Refused(Cause.NOT_FOUND, "There is no client " + id + ".");
        }
    }

    private static String newSecret() {
        return HexFormat.of().formatHex(Secrets.generate());
    }

    private static byte[] hash(String secret) {
        return Digest.sha256(secret.getBytes(UTF_8));
    }

    private static String checked(String name) {
        if (name.isBlank() || !Caller.isName(name)) {
            throw new Refused(Cause.INVALID, "A client's name has 1 to " + Caller.MAX_NAME_LENGTH + " characters.");
        }
        return name;
    }

    private static Client client(ResultSet row, int index) throws SQLException {
        Set<ClientRole> roles = EnumSet.noneOf(ClientRole.class);
        for (String role : (String[]) row.getArray("roles").getArray()) {
            roles.add(ClientRole.valueOf(role.toUpperCase(Locale.ROOT).replace('-', '_')));
        }
        return new Client(
                row.getString("id"),
                row.getString("name"),
                roles,
                Db.instant(row, "created_at"),
                row.getObject("registration", UUID.class));
    }
}
