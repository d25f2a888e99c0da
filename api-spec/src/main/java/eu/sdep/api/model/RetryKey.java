package eu.sdep.api.model;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.Refused;
import org.jspecify.annotations.Nullable;

/** The {@code Idempotency-Key} of a write: a retry that repeats it stores nothing and gets the first answer. */
public record RetryKey(@Nullable String value) {
    public static final RetryKey NONE = new RetryKey(null);
    public static final String HEADER = "Idempotency-Key";
    public static final int MAX_LENGTH = 255;

    public RetryKey {
        if (value != null
                && (value.isEmpty()
                        || value.length() > MAX_LENGTH
                        || !value.chars().allMatch(character -> character >= ' ' && character <= '~'))) {
            throw new Refused(
                    Cause.BAD_REQUEST, HEADER + " must have 1 to " + MAX_LENGTH + " printable ASCII characters");
        }
    }
}
