package eu.sdep.command.activity;

import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Item;
import eu.sdep.api.model.Outcome;
import eu.sdep.api.model.Precondition;
import eu.sdep.api.model.Refusal;
import eu.sdep.api.model.Resend;
import eu.sdep.api.model.RetryKey;
import eu.sdep.api.model.Submission;
import eu.sdep.command.decision.Commands;
import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.Result;
import eu.sdep.command.decision.Retries;
import eu.sdep.command.decision.Retry;
import eu.sdep.command.decision.StreamCommand;
import eu.sdep.command.decision.Terms;
import eu.sdep.command.party.Parties;
import eu.sdep.events.ActivityEvent.ActivityDeactivated;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.Event;
import eu.sdep.events.PartyKind;
import eu.sdep.events.StreamId;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.WriteThrottle;
import eu.sdep.infra.metrics.Metrics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What a platform can do with its activities, on any face. */
@Component
public final class Activities {
    private final Commands commands;
    private final Directory directory;
    private final Parties parties;
    private final WriteThrottle throttle;
    private final Metrics metrics;
    private final Retries retries;

    Activities(
            Commands commands,
            Directory directory,
            Parties parties,
            WriteThrottle throttle,
            Metrics metrics,
            Retries retries) {
        this.commands = commands;
        this.directory = directory;
        this.parties = parties;
        this.throttle = throttle;
        this.metrics = metrics;
        this.retries = retries;
    }

    /**
     * @param outcomes one for each submission, in their order
     * @param position reached by the batch; reading from there shows all that was stored
     */
    public record Submitted(List<Outcome> outcomes, long position) {}

    /** Stores the submissions that can be stored, all or none. */
    public Result submit(Caller caller, List<Submission> submissions, Resend resend, RetryKey key) {
        caller.requireNamedWriter(Role.PLATFORM);
        throttle.awaitRoom();
        Retry retry = retries.of(caller.id(), key, "activities", resend, submissions);
        Result result = commands.send(Terms.as(PartyKind.PLATFORM, caller).with(retry), () -> {
            int platformVersion = submissions.isEmpty() ? 0 : parties.enrol(PartyKind.PLATFORM, caller);
            return new SubmitActivities(caller.id(), platformVersion, submissions, resend);
        });
        for (Result.Item item : result.items()) {
            if (item instanceof Result.Rejected rejected) {
                metrics.refusedItem(Refusal.of(rejected.error()));
            }
        }
        return result;
    }

    /** What would become of the submissions if they were sent now, by a face that stores nothing twice. */
    public Result preview(Caller caller, List<Submission> submissions) {
        caller.requireNamedWriter(Role.PLATFORM);
        return commands.preview(
                Terms.as(PartyKind.PLATFORM, caller),
                () -> new SubmitActivities(caller.id(), 0, submissions, Resend.STORES_NOTHING));
    }

    /** Like {@link #submit}, and gives the stored versions as a face shows them. */
    public Submitted submitAndShow(Caller caller, List<Submission> submissions, Resend resend, RetryKey key) {
        Result result = submit(caller, submissions, resend, key);
        return new Submitted(
                IntStream.range(0, submissions.size())
                        .mapToObj(i -> outcome(result.items().get(i), submissions.get(i)))
                        .toList(),
                result.position());
    }

    /** Submits the valid items of a batch; the outcomes are theirs alone. */
    Submitted submitValid(Caller caller, List<Item> items, Resend resend, RetryKey key) {
        List<Submission> valid = items.stream()
                .filter(Item.Valid.class::isInstance)
                .map(item -> ((Item.Valid) item).submission())
                .toList();
        Submitted submitted = submitAndShow(caller, valid, resend, key);
        metrics.invalidItems(items.size() - valid.size());
        return submitted;
    }

    Result deactivate(Caller caller, String platformId, String activityId, Precondition precondition) {
        if (!caller.require(Role.PLATFORM, Role.WRITE).id().equals(platformId)) {
            throw Refused.notFound("Activity");
        }
        return commands.send(
                Terms.as(PartyKind.PLATFORM, caller).with(precondition),
                () -> new DeactivateActivity(platformId, activityId));
    }

    private Outcome outcome(Result.Item item, Submission sent) {
        if (item instanceof Result.Stored stored) {
            LogEntry entry = stored.entry();
            return new Outcome.Stored(
                    directory.activity((ActivitySubmitted) entry.event(), entry.asVersion(), sent.dwelling(), false),
                    stored.effect());
        }
        var rejected = (Result.Rejected) item;
        return new Outcome.Rejected(rejected.id(), Refusal.of(rejected.error()));
    }

    private record DeactivateActivity(String platformId, String activityId) implements StreamCommand {
        @Override
        public StreamId stream() {
            return StreamId.activity(platformId, activityId);
        }

        @Override
        public Decision decide(@Nullable Event last) {
            return last instanceof ActivitySubmitted
                    ? Decision.store(new ActivityDeactivated(platformId, activityId))
                    : Decision.notFound("Activity");
        }
    }
}
