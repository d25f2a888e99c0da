package eu.sdep.command.erasure;

import eu.sdep.command.decision.Commands;
import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.StreamCommand;
import eu.sdep.command.decision.Terms;
import eu.sdep.events.CaseDetails;
import eu.sdep.events.CaseEvent;
import eu.sdep.events.Event;
import eu.sdep.events.PartyKind;
import eu.sdep.events.StreamId;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Parts;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.SealedDetails;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Closes the cases of deactivated authorities, which would otherwise hold their stays for ever. */
@Component
record AbandonedCases(EventLog log, Directory directory, Commands commands) {
    private static final int BATCH = 1000;

    private record Close(CaseEvent.CaseClosed event, SealedDetails details) implements StreamCommand {
        @Override
        public StreamId stream() {
            return event.stream();
        }

        @Override
        public Decision decide(@Nullable Event last) {
            return last instanceof CaseEvent.CaseClosed ? Decision.KEEP : new Decision.Store(event, details);
        }
    }

    void close(Terms terms) {
        directory.refresh();
        Parts.of(openAfter(0), last -> openAfter(last.position()))
                .flatMap(List::stream)
                .map(entry -> (CaseEvent) entry.event())
                .filter(open -> directory.isDeactivated(PartyKind.AUTHORITY, open.authorityId()))
                .forEach(open -> {
                    SealedDetails sealed =
                            SealedDetails.seal(new CaseDetails.Handling(null, "The authority was deactivated"));
                    commands.send(
                            terms,
                            () -> new Close(
                                    new CaseEvent.CaseClosed(open.authorityId(), open.caseId(), null, sealed.digest()),
                                    sealed));
                });
    }

    private List<LogEntry> openAfter(long position) {
        return log.matching(new Conditions().and("""
                rare_type = 'CaseOpened' and position > ? and not exists (
                    select from event later where later.stream_key = event.stream_key and later.rare_type = 'CaseClosed')""", position), BATCH);
    }
}
