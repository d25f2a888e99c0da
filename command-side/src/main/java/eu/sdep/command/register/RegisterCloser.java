package eu.sdep.command.register;

import eu.sdep.command.decision.Commands;
import eu.sdep.command.decision.Terms;
import eu.sdep.command.register.RegistrationHandler.RemoveRegistrations;
import eu.sdep.events.AuthoritySettingsSet;
import eu.sdep.events.PartyEvent.AuthorityDeactivated;
import eu.sdep.events.StreamId;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.Leaves;
import eu.sdep.infra.log.LogEntry;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Removes the registrations of deactivated authorities, which can no longer do so themselves. */
@Component
public record RegisterCloser(Db db, EventLog log, Commands commands) {
    private static final int BATCH = 1000;

    private record Current(long lookup, StreamId stream) {}

    /** Whoever calls it again after a crash finds the rest. */
    public void closeWhatIsDue(Terms terms) {
        Conditions due = new Conditions()
                .and("rare_type = 'AuthorityDeactivated' and position > (select deactivations from erasure_progress)");
        for (LogEntry deactivation : log.matching(due, BATCH)) {
            String authorityId = ((AuthorityDeactivated) deactivation.event()).clientId();
            markIncomplete(authorityId, terms);
            removeAll(authorityId, terms);
            db.sql("update erasure_progress set deactivations = greatest(deactivations, ?)")
                    .param(deactivation.position())
                    .update();
        }
    }

    /** An empty register that is still called complete would make every number a finding. */
    private void markIncomplete(String authorityId, Terms terms) {
        log.last(StreamId.settings(authorityId))
                .map(entry -> (AuthoritySettingsSet) entry.event())
                .map(last -> new AuthoritySettingsSet(authorityId, false, last.screensListings(), last.municipality()))
                .ifPresent(set -> commands.send(terms, () -> new Register.SetSettings(set)));
    }

    private void removeAll(String authorityId, Terms terms) {
        List<Current> part = current(authorityId, Long.MIN_VALUE);
        while (!part.isEmpty()) {
            Set<StreamId> streams = part.stream().map(Current::stream).collect(Collectors.toSet());
            commands.send(terms, () -> new RemoveRegistrations(streams));
            part = current(authorityId, part.get(part.size() - 1).lookup());
        }
    }

    /** In the order of their lookups, whose index holds no stays. */
    private List<Current> current(String authorityId, long fromLookup) {
        return db.sql("""
                        select lookup, leaf from dwelling join event using (position)
                        where lookup >= ? and in_use and actor = ? order by lookup limit ?""")
                .param(fromLookup)
                .param(authorityId)
                .param(BATCH)
                .query((row, index) -> new Current(row.getLong(1), Leaves.read(row.getBytes(2)).stream()))
                .list();
    }
}
