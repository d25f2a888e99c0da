package eu.sdep.command.decision;

import eu.sdep.infra.database.Secrets;
import eu.sdep.infra.log.StoredJson;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.springframework.stereotype.Component;

/**
 * Ids for records that were sent without one, such that the same content gets the same id. They are keyed, because
 * an id outlives the erasure of the details that it was made from.
 */
@Component
public final class ContentIds {
    private final byte[] key;

    public ContentIds(Secrets secrets) {
        this.key = secrets.key("content-ids");
    }

    /**
     * A UUID of version 8. What goes into it is part of the stored format: a change would store resent records twice.
     *
     * @param generation counts from 0; the next one gives a fresh id when this one was deactivated
     * @param content the kind of record, its owner and its fields
     */
    public String of(int generation, Object... content) {
        byte[] json = StoredJson.MAPPER.writeValueAsBytes(List.of(generation, Arrays.asList(content)));
        ByteBuffer bits = ByteBuffer.wrap(new HmacUtils(HmacAlgorithms.HMAC_SHA_256, key).hmac(json));
        long high = (bits.getLong() & ~0xF000L) | 0x8000L;
        long low = (bits.getLong() >>> 2) | Long.MIN_VALUE;
        return new UUID(high, low).toString();
    }
}
