package eu.sdep.command.decision;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import eu.sdep.api.model.RetryKey;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.jobs.Jobs;
import eu.sdep.infra.log.StoredJson;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** Remembers the writes that came with an {@code Idempotency-Key}, for a day. */
@Component
public final class Retries {
    private final Db db;
    private final ContentIds contentIds;

    Retries(Db db, ContentIds contentIds, Jobs jobs) {
        this.db = db;
        this.contentIds = contentIds;
        jobs.every("purge-retry-keys", Duration.ofHours(1), this::purge);
    }

    /** @param content all that makes the request what it is; only a keyed digest of it is kept */
    public Retry of(String clientId, RetryKey key, Object... content) {
        return key.value() == null ? Retry.NEVER : new Keyed(db, clientId, key.value(), contentIds.of(0, content));
    }

    public void purge() {
        db.sql("delete from retry_answer where created_at < now() - interval '24 hours'")
                .update();
    }

    private record Keyed(Db db, String clientId, String key, String fingerprint) implements Retry {
        @Override
        public <T> Optional<T> earlier(Class<T> answerType) {
            return db.sql("select fingerprint, answer from retry_answer where client_id = ? and key = ?")
                    .params(clientId, key)
                    .query((row, index) -> {
                        if (!fingerprint.equals(row.getString("fingerprint"))) {
                            throw new Refused(
                                    Cause.INVALID, "This " + RetryKey.HEADER + " was used for another request");
                        }
                        return StoredJson.MAPPER.readValue(row.getBytes("answer"), answerType);
                    })
                    .optional();
        }

        @Override
        public void save(Supplier<?> answer) {
            db.sql("insert into retry_answer (client_id, key, fingerprint, answer) values (?, ?, ?, ?)")
                    .params(clientId, key, fingerprint, StoredJson.MAPPER.writeValueAsBytes(answer.get()))
                    .update();
        }
    }
}
