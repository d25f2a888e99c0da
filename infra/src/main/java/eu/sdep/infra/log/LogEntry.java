package eu.sdep.infra.log;

import eu.sdep.api.model.Version;
import eu.sdep.events.Event;
import eu.sdep.events.StreamId;
import java.time.Instant;

/** An event as the log holds it. {@code leaf} is the stored bytes; the rest is read from them. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too hot to copy.
public record LogEntry(
        long position, Instant time, Origin origin, StreamId stream, int version, Event event, byte[] leaf) {
    public Version asVersion() {
        return new Version(version, position, time, null);
    }
}
