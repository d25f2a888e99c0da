package eu.sdep.command.activity;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.model.Outcome;
import eu.sdep.api.model.Refusal;
import eu.sdep.api.model.Submission;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.Dwelling;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.LogEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a batch came to, without its dwelling details: a retry brings those along. */
record SavedBatch(List<Entry> entries, long position) {
    /** Either a position with its effect, or a refusal. */
    record Entry(
            String activityId,
            long position,
            Outcome.@Nullable Effect effect,
            @Nullable Refusal refusal) {}

    static SavedBatch of(Submitted submitted) {
        return new SavedBatch(
                submitted.outcomes().stream().map(SavedBatch::entry).toList(), submitted.position());
    }

    Submitted replay(List<Submission> submissions, EventLog log, Directory directory) {
        Map<Long, LogEntry> stored =
                log.at(entries.stream().mapToLong(Entry::position).toArray());
        List<Outcome> outcomes = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.refusal() != null) {
                outcomes.add(new Outcome.Rejected(entry.activityId(), entry.refusal()));
            } else {
                LogEntry version = requireNonNull(stored.get(entry.position()));
                Dwelling sent = submissions.get(outcomes.size()).dwelling();
                outcomes.add(new Outcome.Stored(
                        directory.activity((ActivitySubmitted) version.event(), version.asVersion(), sent, false),
                        requireNonNull(entry.effect())));
            }
        }
        return new Submitted(outcomes, position);
    }

    private static Entry entry(Outcome outcome) {
        if (outcome instanceof Outcome.Stored stored) {
            return new Entry(
                    stored.activity().activityId(), stored.activity().version().position(), stored.effect(), null);
        }
        var rejected = (Outcome.Rejected) outcome;
        return new Entry(rejected.activityId(), 0, null, rejected.refusal());
    }
}
