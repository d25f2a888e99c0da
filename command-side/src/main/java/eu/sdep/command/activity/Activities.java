package eu.sdep.command.activity;

import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Item;
import eu.sdep.api.model.Outcome;
import eu.sdep.api.model.PartyVersion;
import eu.sdep.api.model.Precondition;
import eu.sdep.api.model.Resend;
import eu.sdep.api.model.RetryKey;
import eu.sdep.api.model.Submission;
import eu.sdep.command.decision.Decisions;
import eu.sdep.command.decision.Retries;
import eu.sdep.command.decision.Retry;
import eu.sdep.command.party.Parties;
import eu.sdep.events.PartyKind;
import eu.sdep.infra.axon.Commands;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.caller.Role;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.WriteThrottle;
import eu.sdep.infra.metrics.Metrics;
import eu.sdep.infra.threads.SharedQuery;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** What a platform can do with its activities, on any face. */
@Component
public final class Activities {
    private final Commands commands;
    private final Decisions decisions;
    private final Directory directory;
    private final Parties parties;
    private final WriteThrottle throttle;
    private final Metrics metrics;
    private final Retries retries;
    private final EventLog log;
    private final BatchDecider decider;
    private final SharedQuery<Void, Long> refresh;

    Activities(
            Commands commands,
            ActivityHandler handler,
            Decisions decisions,
            Directory directory,
            Parties parties,
            WriteThrottle throttle,
            Metrics metrics,
            Retries retries,
            EventLog log,
            BatchDecider decider) {
        this.commands = commands;
        this.decisions = decisions;
        this.directory = directory;
        this.parties = parties;
        this.throttle = throttle;
        this.metrics = metrics;
        this.retries = retries;
        this.log = log;
        this.decider = decider;
        this.refresh = new SharedQuery<>(none -> directory.refresh());
        commands.subscribeHandler(handler);
    }

    /** Stores the submissions that can be stored, all or none. */
    public Submitted submit(Caller caller, List<Submission> submissions, Resend resend, RetryKey key) {
        caller.requireNamedWriter(Role.PLATFORM);
        throttle.awaitRoom();
        Retry retry = retries.of(caller.id(), key, "activities", resend, submissions);
        Submitted submitted = decisions.untilSettled(caller.id(), () -> {
            Optional<SavedBatch> earlier = retry.earlier(SavedBatch.class);
            if (earlier.isPresent()) {
                return earlier.get().replay(submissions, log, directory);
            }
            long seen = refresh.ask(List.of());
            if (submissions.isEmpty()) {
                parties.requireActive(PartyKind.PLATFORM, caller.id());
                return new Submitted(List.of(), seen);
            }
            PartyVersion platform = parties.enrol(PartyKind.PLATFORM, caller);
            return commands.send(new SubmitActivities(caller.origin(), platform, seen, submissions, resend, retry));
        });
        for (Outcome outcome : submitted.outcomes()) {
            if (outcome instanceof Outcome.Rejected rejected) {
                metrics.refusedItem(rejected.refusal());
            }
        }
        return submitted;
    }

    /** What would become of the submissions if they were sent now, by a face that stores nothing twice. */
    public List<Verdict> preview(Caller caller, List<Submission> submissions) {
        caller.requireNamedWriter(Role.PLATFORM);
        directory.refresh();
        parties.requireActive(PartyKind.PLATFORM, caller.id());
        return decider.decide(caller.id(), submissions, Resend.STORES_NOTHING).stream()
                .map(decided -> decided.decision().verdict())
                .toList();
    }

    /** Submits the valid items of a batch; the outcomes are theirs alone. */
    Submitted submitValid(Caller caller, List<Item> items, Resend resend, RetryKey key) {
        List<Submission> valid = items.stream()
                .filter(Item.Valid.class::isInstance)
                .map(item -> ((Item.Valid) item).submission())
                .toList();
        Submitted submitted = submit(caller, valid, resend, key);
        metrics.invalidItems(items.size() - valid.size());
        return submitted;
    }

    /** Returns the position reached. */
    long deactivate(Caller caller, String platformId, String activityId, Precondition precondition) {
        if (!caller.require(Role.PLATFORM, Role.WRITE).id().equals(platformId)) {
            throw Refused.notFound("Activity");
        }
        return decisions.untilSettled(platformId, () -> {
            long seen = directory.refresh();
            parties.requireActive(PartyKind.PLATFORM, platformId);
            return commands.send(new DeactivateActivity(caller.origin(), activityId, seen, precondition));
        });
    }
}
