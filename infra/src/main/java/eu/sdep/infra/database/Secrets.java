package eu.sdep.infra.database;

import java.security.SecureRandom;
import org.springframework.stereotype.Component;

/** Random keys that are made on first use and shared by all nodes through the database. */
@Component
public record Secrets(Db db) {
    private static final int KEY_BYTES = 32;
    private static final SecureRandom RANDOM = new SecureRandom();

    /** 256 random bits, for the caller to keep. */
    public static byte[] generate() {
        byte[] key = new byte[KEY_BYTES];
        RANDOM.nextBytes(key);
        return key;
    }

    public byte[] key(String name) {
        db.sql("insert into secret (name, value) values (?, ?) on conflict do nothing")
                .params(name, generate())
                .update();
        return db.sql("select value from secret where name = ?")
                .param(name)
                .query((row, index) -> row.getBytes(1))
                .single();
    }
}
