package eu.sdep.query.webhook;

import static org.apache.hc.client5.http.utils.DateUtils.FORMATTER_ASCTIME;
import static org.apache.hc.client5.http.utils.DateUtils.FORMATTER_RFC1036;
import static org.apache.hc.client5.http.utils.DateUtils.FORMATTER_RFC1123;

import eu.sdep.api.model.DeliveryOutcome;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import org.apache.hc.client5.http.utils.DateUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * All that we keep of a call to a receiver.
 *
 * @param retryAfter how long the receiver asked us to wait; zero if it did not ask
 */
record Attempt(DeliveryOutcome outcome, @Nullable Integer status, Duration took, Duration retryAfter) {
    private static final Duration LONGEST_BACK_OFF = Duration.ofHours(1);
    private static final Duration LONGEST_RETRY_AFTER = Duration.ofDays(1);

    static Attempt unanswered(DeliveryOutcome outcome, Duration took) {
        return new Attempt(outcome, null, took, Duration.ZERO);
    }

    /** @param retryAfter the header of that name, or empty */
    static Attempt answered(int status, String retryAfter, Duration took) {
        DeliveryOutcome outcome = status / 100 == 2 ? DeliveryOutcome.DELIVERED : DeliveryOutcome.REJECTED;
        return new Attempt(
                outcome, status, took, Collections.min(List.of(parse(retryAfter.strip()), LONGEST_RETRY_AFTER)));
    }

    boolean succeeded() {
        return outcome == DeliveryOutcome.DELIVERED;
    }

    /** With a 410 a receiver asks not to be called again. */
    boolean receiverIsGone() {
        return status != null && status == HttpStatus.GONE.value();
    }

    /** Doubles from a second to an hour. A receiver can ask for a longer pause, but not for a shorter one. */
    Duration pauseAfter(int failures) {
        long backOff = Math.min(1L << Math.min(failures - 1, 30), LONGEST_BACK_OFF.toSeconds());
        return Collections.max(List.of(Duration.ofSeconds(backOff), retryAfter));
    }

    /** RFC 9110 allows seconds or a date. Anything else asks for nothing. */
    private static Duration parse(String retryAfter) {
        if (retryAfter.matches("[0-9]+")) {
            // A double takes any number of digits, and the cast stops at the largest long.
            return Duration.ofSeconds((long) Double.parseDouble(retryAfter));
        }
        // The oldest form of a date pads the day with a space, and names no zone.
        Instant date = DateUtils.parseDate(
                retryAfter.replace("  ", " "),
                FORMATTER_RFC1123,
                FORMATTER_RFC1036,
                FORMATTER_ASCTIME.withZone(ZoneOffset.UTC));
        return date == null ? Duration.ZERO : Duration.between(Instant.now(), date);
    }
}
