package eu.sdep.command.cases;

import eu.sdep.api.error.Refused;
import eu.sdep.api.model.Recorded;
import eu.sdep.command.decision.Commands;
import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.StreamCommand;
import eu.sdep.command.decision.Terms;
import eu.sdep.events.DismissalEvent;
import eu.sdep.events.Event;
import eu.sdep.events.PartyKind;
import eu.sdep.events.Remark;
import eu.sdep.events.StreamId;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.directory.FindingLookup;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.SealedDetails;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** An authority takes a finding off its list, or puts it back. */
@Component
public record Dismissals(Commands commands, FindingLookup findings, EventLog log) {
    private record Store(DismissalEvent event, @Nullable SealedDetails details, boolean changes)
            implements StreamCommand {
        @Override
        public StreamId stream() {
            return event.stream();
        }

        @Override
        public Decision decide(@Nullable Event last) {
            return changes ? new Decision.Store(event, details) : Decision.KEEP;
        }
    }

    /** Doing it again for the same value and reason stores nothing, so a retry is safe. */
    public Recorded dismiss(Caller caller, String findingId, String reason) {
        LogEntry entry = commands.send(terms(caller), () -> {
                    FindingLookup.Found finding = findings.find(caller, findingId);
                    var remark = new Remark(reason, finding.number());
                    SealedDetails sealed = SealedDetails.seal(remark);
                    var event = new DismissalEvent.FindingDismissed(
                            caller.id(), finding.ids(), finding.spelling(), finding.value(), sealed.digest());
                    EventLog.Latest last = log.latest(List.of(event.stream())).get(event.stream());
                    boolean same = finding.dismissed()
                            && last != null
                            && remark.equals(last.recorded().details());
                    return new Store(event, sealed, !same);
                })
                .entry();
        return new Recorded(entry.event(), entry.asVersion(), entry.origin().actor(), new Remark(reason, null));
    }

    public long restore(Caller caller, String findingId) {
        return commands.send(terms(caller), () -> {
                    FindingLookup.Found finding = findings.find(caller, findingId);
                    if (!finding.dismissed()) {
                        throw Refused.notFound("Dismissal");
                    }
                    return new Store(
                            new DismissalEvent.FindingRestored(caller.id(), finding.ids(), finding.spelling()),
                            null,
                            true);
                })
                .position();
    }

    private static Terms terms(Caller caller) {
        return Terms.as(PartyKind.AUTHORITY, caller.require(Role.AUTHORITY, Role.WRITE));
    }
}
