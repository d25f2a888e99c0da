package eu.sdep.query.webhook;

import eu.sdep.api.model.DeliveryOutcome;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** All that we keep of a call to a receiver. */
record Attempt(DeliveryOutcome outcome, @Nullable Integer status, Duration took) {
    private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

    boolean succeeded() {
        return outcome == DeliveryOutcome.DELIVERED;
    }

    /** With a 410 a receiver asks not to be called again. */
    boolean receiverIsGone() {
        return status != null && status == HttpStatus.GONE.value();
    }

    /** Doubles from a second to an hour. */
    static Duration pauseAfter(int failures) {
        return Duration.ofSeconds(Math.min(1L << Math.min(failures - 1, 30), LONGEST_PAUSE.toSeconds()));
    }
}
