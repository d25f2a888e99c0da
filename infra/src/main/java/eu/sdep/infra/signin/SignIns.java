package eu.sdep.infra.signin;

import eu.sdep.infra.caller.Identity;
import eu.sdep.infra.client.Clients;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.StoredJson;
import eu.sdep.infra.token.VerifiedToken;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** A sign-in ends after half an hour without a request, after eight hours, and when its client is removed or rotated. */
@Component
public final class SignIns {
    private static final String STORED = "sign-in";
    private static final String LIVE =
            "last_seen > now() - interval '30 minutes' and created_at > now() - interval '8 hours'";

    private final Db db;
    private final Clients clients;

    SignIns(Db db, Clients clients) {
        this.db = db;
        this.clients = clients;
    }

    private record Stored(Identity identity, @Nullable UUID registration) {}

    public BrowserKey begin(VerifiedToken token) {
        BrowserKey key = BrowserKey.generate();
        db.sql("insert into sign_in (digest, who, client_id) values (?, ?, ?)")
                .params(
                        key.token(STORED),
                        StoredJson.MAPPER.writeValueAsBytes(new Stored(token.identity(), token.registration())))
                .param(token.identity().clientId())
                .update();
        return key;
    }

    public Optional<Identity> find(HttpServletRequest request) {
        return BrowserKey.of(request)
                .flatMap(key -> db.sql("""
                        with seen as (update sign_in set last_seen = now() where digest = :key and last_seen < now() - interval '1 minute' and %1$s)
                        select who from sign_in where digest = :key and %1$s""".formatted(LIVE))
                        .param("key", key.token(STORED))
                        .query((row, index) -> StoredJson.MAPPER.readValue(row.getBytes(1), Stored.class))
                        .optional())
                .flatMap(stored -> clients.current(stored.identity(), stored.registration()));
    }

    public void end(BrowserKey key) {
        db.sql("delete from sign_in where digest = ?").param(key.token(STORED)).update();
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.HOURS)
    void purge() {
        db.sql("delete from sign_in where not (" + LIVE + ")").update();
    }
}
