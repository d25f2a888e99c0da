package eu.sdep.infra.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.events.Digest;
import eu.sdep.events.StreamId;
import java.nio.ByteBuffer;
import java.util.UUID;

/** The 128 bits by which the database finds a stream. */
public final class StreamKey {
    private StreamKey() {}

    public static UUID of(StreamId stream) {
        ByteBuffer digest = ByteBuffer.wrap(Digest.sha256(stream.value().getBytes(UTF_8)));
        return new UUID(digest.getLong(), digest.getLong());
    }
}
