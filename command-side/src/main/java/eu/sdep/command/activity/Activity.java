package eu.sdep.command.activity;

import eu.sdep.api.model.Refusal;
import eu.sdep.api.model.Resend;
import eu.sdep.api.model.Submission;
import eu.sdep.api.model.Version;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.AreaRef;
import eu.sdep.events.Dwelling;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.SealedDwelling;
import org.jspecify.annotations.Nullable;

/** What a decision needs to know of one activity. Single, bulk and file submission all come here. */
sealed interface Activity {
    Activity UNKNOWN = new Unknown();

    Decision decide(Submission submission, AreaRef area, Resend resend);

    /** Only the last event of a stream matters, so there is nothing to fold. */
    static Activity after(EventLog.@Nullable Latest latest) {
        if (latest == null) {
            return UNKNOWN;
        }
        LogEntry entry = latest.entry();
        SealedDwelling sealed = latest.dwelling();
        return entry.event() instanceof ActivitySubmitted submitted
                ? new Current(submitted, entry.asVersion(), sealed == null ? null : sealed.open())
                : new Deactivated();
    }

    record Unknown() implements Activity {
        @Override
        public Decision decide(Submission submission, AreaRef area, Resend resend) {
            return new Decision.Store(1, area);
        }
    }

    /** @param dwelling null once erased; nothing can then be shown to be the same */
    record Current(
            ActivitySubmitted event,
            Version version,
            @Nullable Dwelling dwelling) implements Activity {
        @Override
        public Decision decide(Submission submission, AreaRef area, Resend resend) {
            return resend == Resend.STORES_NOTHING && says(submission, area)
                    ? new Decision.Keep(this)
                    : new Decision.Store(version.number() + 1, area);
        }

        private boolean says(Submission submission, AreaRef area) {
            return event.area().stream().equals(area.stream())
                    && event.status() == submission.status()
                    && event.stay().equals(submission.stay())
                    && event.guests().equals(submission.guests())
                    && dwelling != null
                    && dwelling.readsTheSameAs(submission.dwelling());
        }
    }

    record Deactivated() implements Activity {
        @Override
        public Decision decide(Submission submission, AreaRef area, Resend resend) {
            return new Decision.Refuse(Refusal.ACTIVITY_DEACTIVATED);
        }
    }
}
