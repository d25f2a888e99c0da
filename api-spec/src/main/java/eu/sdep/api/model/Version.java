package eu.sdep.api.model;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One version's place in a record's history.
 *
 * @param number counts from 1
 * @param position of the event that made this version
 * @param endedAt when the next version began or the record was deactivated; null while current
 */
public record Version(
        int number,
        long position,
        Instant createdAt,
        @Nullable Instant endedAt) {
    public Version endingAt(@Nullable Instant end) {
        return new Version(number, position, createdAt, end);
    }
}
