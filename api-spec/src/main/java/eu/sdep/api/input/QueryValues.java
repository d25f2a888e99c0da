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
            FieldError error = time == null ? WrittenTime.unreadable(name) : WrittenTime.notUtc(name);
            throw Refused.query(FieldError.at(name, error.code(), error.message() + plusHint(raw)));
        }
        if (time.spellsADate()) {
            throw Refused.query(WrittenTime.mistakenNumber(name));
        }
        return time.instant();
    }

    /** What to add to the refusal of a value in which a space may have been sent as a plus. Otherwise empty. */
    public static String plusHint(String raw) {
        return raw.contains(" ") ? "; a plus sign (+) in a URL is read as a space, so write it as %2B" : "";
    }
}
