package eu.sdep.api.input;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Reads the values of query parameters. */
public final class QueryValues {
    private QueryValues() {}

    /** Null when the parameter is absent. A number beyond 64 bits counts as the nearest that fits. */
    public static @Nullable Long integer(String name, @Nullable String raw, long min, long max) {
        if (raw == null) {
            return null;
        }
        Long value = Integers.parse(raw);
        FieldError error = value == null ? Integers.unreadable(name) : Integers.checkRange(name, value, min, max);
        if (error != null) {
            throw Refused.query(error);
        }
        return value;
    }

    public static Instant utcTime(String name, String raw) {
        WrittenTime time = WrittenTime.parse(raw);
        if (time == null || !time.isUtc()) {
            throw Refused.query(time == null ? WrittenTime.unreadable(name) : WrittenTime.notUtc(name));
        }
        return time.instant();
    }
}
