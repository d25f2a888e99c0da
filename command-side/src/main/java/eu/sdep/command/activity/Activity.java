package eu.sdep.command.activity;

import eu.sdep.api.error.Cause;
import eu.sdep.api.model.Refusal;
import eu.sdep.api.model.Resend;
import eu.sdep.command.decision.Decision;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.Dwelling;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.SealedDetails;
import org.jspecify.annotations.Nullable;

/** What a decision needs to know of one activity. Single, bulk and file submission all come here. */
sealed interface Activity {
    /** A submission as the event that would record it. */
    record Sent(ActivitySubmitted event, Dwelling dwelling, SealedDetails sealed) {}

    record Unknown() implements Activity {}

    /** @param dwelling null once erased; no submission is then the same as this version */
    record Current(ActivitySubmitted event, @Nullable Dwelling dwelling) implements Activity {
        private boolean isSameAs(Sent sent) {
            return event.area().stream().equals(sent.event().area().stream())
                    && event.status() == sent.event().status()
                    && event.stay().equals(sent.event().stay())
                    && event.guests().equals(sent.event().guests())
                    && dwelling != null
                    && dwelling.readsTheSameAs(sent.dwelling());
        }
    }

    record Deactivated() implements Activity {}

    /** Only the last event of a stream matters, so there is nothing to fold. */
    static Activity after(EventLog.@Nullable Latest latest) {
        if (latest == null) {
            return new Unknown();
        }
        SealedDetails sealed = latest.details();
        return latest.entry().event() instanceof ActivitySubmitted submitted
                ? new Current(submitted, sealed == null ? null : sealed.open(Dwelling.class))
                : new Deactivated();
    }

    default Decision decide(Sent sent, Resend resend) {
        if (this instanceof Deactivated) {
            return refuse(Refusal.ACTIVITY_DEACTIVATED);
        }
        return resend == Resend.STORES_NOTHING && this instanceof Current current && current.isSameAs(sent)
                ? Decision.KEEP
                : new Decision.Store(sent.event(), sent.sealed());
    }

    static Decision refuse(Refusal refusal) {
        return new Decision.Refuse(Cause.BUSINESS_RULE, refusal.asError());
    }
}
