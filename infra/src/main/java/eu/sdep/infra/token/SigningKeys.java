package eu.sdep.infra.token;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import eu.sdep.infra.database.AdvisoryLock;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.jobs.Jobs;
import java.text.ParseException;
import java.time.Duration;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/**
 * The built-in issuer's keys. They are read from the database once for each token, so all nodes agree on them at every
 * moment.
 */
@Component
public final class SigningKeys {
    private static final int KEY_BITS = 2048;

    /** The extra minute is for tokens that were being signed during the rotation, and for clocks that differ. */
    private static final Duration KEPT_FOR = BuiltInIssuer.TOKEN_LIFETIME.plusMinutes(1);

    private final Db db;

    /** Makes the first key if there is none. */
    public SigningKeys(Db db) {
        this.db = db;
        db.transact(() -> {
            db.lock(AdvisoryLock.SIGNING_KEYS);
            if (db.sql("select count(*) from signing_key").query(Long.class).single() == 0) {
                store(db, generate());
            }
        });
    }

    /** Signs with a new key from now on, and gives its id. The old key verifies until its tokens have run out. */
    public String rotate() {
        RSAKey key = generate();
        db.transact(() -> {
            db.lock(AdvisoryLock.SIGNING_KEYS);
            db.sql("update signing_key set expires_at = now() + make_interval(secs => ?) where expires_at is null")
                    .param(KEPT_FOR.toSeconds())
                    .update();
            store(db, key);
        });
        return key.getKeyID();
    }

    @Autowired
    void schedule(Jobs jobs) {
        jobs.every("drop-expired-signing-keys", Duration.ofMinutes(1), this::dropExpired);
    }

    public void dropExpired() {
        db.execute("delete from signing_key where expires_at <= now()");
    }

    RSAKey current() {
        return parse(db.sql("select jwk from signing_key where expires_at is null")
                .query(String.class)
                .single());
    }

    JWKSet publicKeys() {
        return new JWKSet(db.sql("select jwk from signing_key where expires_at is null or expires_at > now()")
                .<JWK>query((row, index) -> parse(row.getString(1)).toPublicJWK())
                .list());
    }

    private static void store(Db db, RSAKey key) {
        db.sql("insert into signing_key (id, jwk) values (?, ?)")
                .params(key.getKeyID(), key.toJSONString())
                .update();
    }

    private static RSAKey generate() {
        try {
            return new RSAKeyGenerator(KEY_BITS).keyIDFromThumbprint(true).generate();
        } catch (JOSEException failure) {
            throw new IllegalStateException("Could not make a signing key", failure);
        }
    }

    private static RSAKey parse(String jwk) {
        try {
            return RSAKey.parse(jwk);
        } catch (ParseException damaged) {
            throw new IllegalStateException("A stored signing key is damaged", damaged);
        }
    }
}
