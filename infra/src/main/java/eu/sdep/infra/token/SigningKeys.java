package eu.sdep.infra.token;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import eu.sdep.infra.database.AdvisoryLock;
import eu.sdep.infra.database.Db;
import java.text.ParseException;
import org.springframework.stereotype.Component;

/** The built-in issuer's key, made at first start and shared by all nodes through the database. */
@Component
final class SigningKeys {
    private static final int KEY_BITS = 2048;

    private final RSAKey key;

    SigningKeys(Db db) {
        this.key = db.inTransaction(() -> {
            db.lock(AdvisoryLock.SIGNING_KEYS);
            return db.sql("select jwk from signing_key order by created_at desc limit 1")
                    .query((row, index) -> parse(row.getString(1)))
                    .optional()
                    .orElseGet(() -> create(db));
        });
    }

    RSAKey current() {
        return key;
    }

    private static RSAKey create(Db db) {
        try {
            RSAKey key = new RSAKeyGenerator(KEY_BITS).keyIDFromThumbprint(true).generate();
            db.sql("insert into signing_key (id, jwk) values (?, ?)")
                    .params(key.getKeyID(), key.toJSONString())
                    .update();
            return key;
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
