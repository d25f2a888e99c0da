package eu.sdep.command.decision;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.events.Event;
import eu.sdep.infra.log.SealedDetails;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is to become of one record. Decisions are pure: they get all that they need as arguments. */
public sealed interface Decision {
    /** The record already says what was sent, so nothing is stored. */
    Decision KEEP = new Keep();

    record Store(Event event, @Nullable SealedDetails details) implements Decision {}

    record Keep() implements Decision {}

    record Refuse(Cause cause, FieldError error) implements Decision {}

    static Decision store(Event event) {
        return new Store(event, null);
    }

    static Decision storeUnlessSame(Event event, @Nullable Event last) {
        return event.equals(last) ? KEEP : store(event);
    }

    static Decision refuse(Cause cause, String message) {
        return new Refuse(cause, new FieldError(List.of(), cause.type(), message));
    }

    static Decision notFound(String what) {
        return refuse(Cause.NOT_FOUND, Refused.notFound(what).getMessage());
    }
}
