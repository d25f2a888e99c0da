package eu.sdep.command.erasure;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.model.Precondition;
import eu.sdep.command.decision.Statements;
import eu.sdep.command.party.Parties;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.CollectionEvent.CollectionConfirmed;
import eu.sdep.events.HoldEvent.HoldPlaced;
import eu.sdep.events.HoldEvent.HoldReleased;
import eu.sdep.events.PartyKind;
import eu.sdep.events.StreamId;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import org.springframework.stereotype.Component;

/** How an authority moves erasure: it holds what it investigates, and confirms what it has collected. */
@Component
final class Custody {
    private final Statements statements;
    private final Directory directory;
    private final Parties parties;
    private final EventLog log;

    Custody(Statements statements, Directory directory, Parties parties, EventLog log) {
        this.statements = statements;
        this.directory = directory;
        this.parties = parties;
        this.log = log;
    }

    /** Returns the position reached. Placing a hold that stands stores nothing. */
    long hold(Caller caller, String platformId, String activityId) {
        var hold = new HoldPlaced(active(caller), platformId, activityId);
        boolean filedHere = log.stream(StreamId.activity(platformId, activityId)).stream()
                .anyMatch(entry -> entry.event() instanceof ActivitySubmitted version
                        && version.area().authorityId().equals(hold.authorityId()));
        if (!filedHere) {
            throw Refused.notFound("Activity");
        }
        return statements.record(caller, hold, hold::equals, Precondition.NONE).position();
    }

    /** Returns the position reached. Also a deactivated authority can let go. */
    long release(Caller caller, String platformId, String activityId) {
        var release =
                new HoldReleased(caller.require(Role.AUTHORITY, Role.WRITE).id(), platformId, activityId);
        if (log.last(release.stream())
                .filter(last -> last.event() instanceof HoldPlaced)
                .isEmpty()) {
            throw Refused.notFound("Hold");
        }
        return statements
                .record(caller, release, release::equals, Precondition.NONE)
                .position();
    }

    /** Returns the authority's furthest confirmation. One that goes no further stores nothing, so a retry is safe. */
    LogEntry confirmCollection(Caller caller, long upTo) {
        String authorityId = active(caller);
        long head = log.head();
        if (upTo > head) {
            // It would cover activities that nobody can have collected yet.
            throw Refused.body(
                    FieldError.at("position", "less_than_equal", "must be at most the head of the log, " + head));
        }
        return statements.record(
                caller,
                new CollectionConfirmed(authorityId, upTo),
                last -> ((CollectionConfirmed) last).upTo() >= upTo,
                Precondition.NONE);
    }

    private String active(Caller caller) {
        String authorityId = caller.require(Role.AUTHORITY, Role.WRITE).id();
        directory.refresh();
        parties.requireActive(PartyKind.AUTHORITY, authorityId);
        return authorityId;
    }
}
