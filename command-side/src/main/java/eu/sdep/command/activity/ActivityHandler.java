package eu.sdep.command.activity;

import eu.sdep.api.error.Refused;
import eu.sdep.api.model.Outcome;
import eu.sdep.api.model.PartyVersion;
import eu.sdep.api.model.Submission;
import eu.sdep.api.model.Version;
import eu.sdep.command.activity.BatchDecider.Decided;
import eu.sdep.events.ActivityEvent.ActivityDeactivated;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.AreaEvent;
import eu.sdep.events.PartyEvent.AuthorityDeactivated;
import eu.sdep.events.PartyEvent.PlatformDeactivated;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.log.AppendTerms;
import eu.sdep.infra.log.Commit;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.Guard;
import eu.sdep.infra.log.LogWriter;
import eu.sdep.infra.log.NewEvent;
import eu.sdep.infra.log.SealedDwelling;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

/** Turns the decisions about a batch into one append. Activities are too many to be aggregates one by one. */
@Component
final class ActivityHandler {
    private static final Commit NOTHING = new Commit(0, 0, Instant.EPOCH);

    private final BatchDecider decider;
    private final Directory directory;
    private final EventLog log;
    private final LogWriter writer;

    ActivityHandler(BatchDecider decider, Directory directory, EventLog log, LogWriter writer) {
        this.decider = decider;
        this.directory = directory;
        this.log = log;
        this.writer = writer;
    }

    @CommandHandler
    Submitted handle(SubmitActivities batch) {
        List<Decided> decided = decider.decide(batch.platform().clientId(), batch.submissions(), batch.resend());
        List<NewEvent> events = events(batch.platform(), decided);
        Consumer<Commit> save =
                commit -> batch.retry().save(() -> SavedBatch.of(submitted(batch, decided, events, commit)));
        if (events.isEmpty()) {
            save.accept(NOTHING);
            return submitted(batch, decided, events, NOTHING);
        }
        return submitted(
                batch, decided, events, writer.append(new AppendTerms(batch.origin(), guard(batch), save), events));
    }

    @CommandHandler
    Long handle(DeactivateActivity command) {
        var event = new ActivityDeactivated(command.origin().actor(), command.activityId());
        if (!(Activity.after(log.latest(List.of(event.stream())).get(event.stream()))
                instanceof Activity.Current current)) {
            throw Refused.notFound("Activity");
        }
        command.precondition().check(current.version().number());
        var guard = new Guard(command.seen(), new PlatformDeactivated(event.platformId())::equals);
        return writer.append(
                        new AppendTerms(command.origin(), guard),
                        List.of(new NewEvent(event, current.version().number() + 1)))
                .lastPosition();
    }

    private static List<NewEvent> events(PartyVersion platform, List<Decided> decided) {
        List<Decided> toStore = decided.stream()
                .filter(item -> item.decision() instanceof Decision.Store)
                .toList();
        List<SealedDwelling> sealed = SealedDwelling.seal(
                toStore.stream().map(item -> item.submission().dwelling()).toList());
        List<NewEvent> events = new ArrayList<>(toStore.size());
        for (Decided item : toStore) {
            var store = (Decision.Store) item.decision();
            Submission sent = item.submission();
            SealedDwelling dwelling = sealed.get(events.size());
            var event = new ActivitySubmitted(
                    platform.clientId(),
                    item.activityId(),
                    platform.version().number(),
                    store.area(),
                    sent.status(),
                    sent.stay(),
                    sent.guests(),
                    dwelling.digest());
            events.add(new NewEvent(event, store.version(), dwelling));
        }
        return events;
    }

    /** Any news about one of the batch's area ids can change where an item goes. */
    private static Guard guard(SubmitActivities batch) {
        return new Guard(
                batch.seen(),
                event -> event instanceof AuthorityDeactivated
                        || event.equals(new PlatformDeactivated(batch.platform().clientId()))
                        || (event instanceof AreaEvent area
                                && batch.submissions().stream()
                                        .anyMatch(sent -> sent.areaId().equals(area.areaId()))));
    }

    private Submitted submitted(SubmitActivities batch, List<Decided> decided, List<NewEvent> events, Commit commit) {
        List<Outcome> outcomes = new ArrayList<>(decided.size());
        long reached = Math.max(batch.seen(), commit.lastPosition());
        int stored = 0;
        for (Decided item : decided) {
            if (item.decision() instanceof Decision.Store store) {
                var event = (ActivitySubmitted) events.get(stored).event();
                var version = new Version(store.version(), commit.firstPosition() + stored++, commit.time(), null);
                outcomes.add(new Outcome.Stored(
                        directory.activity(event, version, item.submission().dwelling(), false), store.effect()));
            } else if (item.decision() instanceof Decision.Keep keep) {
                Activity.Current current = keep.current();
                reached = Math.max(reached, current.version().position());
                outcomes.add(new Outcome.Stored(
                        directory.activity(current.event(), current.version(), current.dwelling(), false),
                        Outcome.Effect.UNCHANGED));
            } else {
                outcomes.add(new Outcome.Rejected(item.activityId(), ((Decision.Refuse) item.decision()).refusal()));
            }
        }
        return new Submitted(outcomes, reached);
    }
}
