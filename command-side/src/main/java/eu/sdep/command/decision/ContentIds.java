package eu.sdep.command.decision;

import eu.sdep.infra.database.Secrets;
import eu.sdep.infra.log.StoredJson;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.stereotype.Component;

/**
 * Ids for records that were sent without one, such that the same content gets the same id. They are keyed, because
 * an id outlives the erasure of the details that it was made from.
 */
@Component
public final class ContentIds {
    private static final String HMAC = "HmacSHA256";

    private final SecretKeySpec key;

    public ContentIds(Secrets secrets) {
        this.key = new SecretKeySpec(secrets.key("content-ids"), HMAC);
    }

    /**
     * A UUID of version 8. What goes into it is part of the stored format: a change would store resent records twice.
     *
     * @param generation counts from 0; the next one gives a fresh id when this one was deactivated
     * @param content the kind of record, its owner and its fields
     */
    public String of(int generation, Object... content) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(key);
            ByteBuffer bits = ByteBuffer.wrap(
                    mac.doFinal(StoredJson.MAPPER.writeValueAsBytes(List.of(generation, Arrays.asList(content)))));
            long high = (bits.getLong() & ~0xF000L) | 0x8000L;
            long low = (bits.getLong() >>> 2) | Long.MIN_VALUE;
            return new UUID(high, low).toString();
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException("Every Java runtime has " + HMAC, impossible);
        }
    }
}
