package eu.sdep.command.activity;

import eu.sdep.api.model.Refusal;
import eu.sdep.api.model.Resend;
import eu.sdep.api.model.Submission;
import eu.sdep.command.decision.ContentIds;
import eu.sdep.command.decision.Decision;
import eu.sdep.command.decision.Plan;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.Regulation;
import eu.sdep.events.StreamId;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.log.SealedDetails;
import eu.sdep.infra.threads.SharedQuery;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.axonframework.commandhandling.CommandHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Decides a whole batch, with one query for all its streams. Activities are too many to be aggregates one by one. */
@Component
final class ActivityHandler {
    private final Directory directory;
    private final EventLog log;
    private final ContentIds contentIds;
    private final SharedQuery<StreamId, Map<StreamId, EventLog.Latest>> singles;

    ActivityHandler(Directory directory, EventLog log, ContentIds contentIds) {
        this.directory = directory;
        this.log = log;
        this.contentIds = contentIds;
        this.singles = new SharedQuery<>(log::latest);
    }

    private record Item(StreamId stream, Submission sent, Destination destination, EventLog.@Nullable Latest latest) {}

    @CommandHandler
    Plan handle(SubmitActivities batch) {
        List<Item> items = identify(batch, batch.submissions(), 0);
        List<SealedDetails> sealed = SealedDetails.seal(
                batch.submissions().stream().map(Submission::dwelling).toList());
        Map<StreamId, Integer> lastWithId = new HashMap<>();
        for (int i = 0; i < items.size(); i++) {
            lastWithId.put(items.get(i).stream(), i);
        }
        List<Plan.Step> steps = new ArrayList<>(items.size());
        for (Item item : items) {
            Decision decision = Objects.equals(lastWithId.get(item.stream()), steps.size())
                    ? decide(batch, item, sealed.get(steps.size()))
                    : Activity.refuse(Refusal.REPLACED_IN_BATCH);
            steps.add(Plan.Step.after(
                    item.stream(), item.latest() == null ? null : item.latest().entry(), decision));
        }
        return new Plan(steps);
    }

    private static Decision decide(SubmitActivities batch, Item item, SealedDetails sealed) {
        if (!(item.destination() instanceof Destination.To to)) {
            return Activity.refuse(((Destination.Nowhere) item.destination()).refusal());
        }
        Submission sent = item.sent();
        var event = new ActivitySubmitted(
                batch.platformId(),
                item.stream().recordId(),
                batch.platformVersion(),
                to.area(),
                sent.status(),
                sent.stay(),
                sent.guests(),
                sealed.digest());
        return Activity.after(item.latest()).decide(new Activity.Sent(event, sent.dwelling(), sealed), batch.resend());
    }

    private List<Item> identify(SubmitActivities batch, List<Submission> submissions, int generation) {
        List<Destination> destinations =
                submissions.stream().map(this::destination).toList();
        List<StreamId> streams = IntStream.range(0, submissions.size())
                .mapToObj(i -> id(batch, submissions.get(i), destinations.get(i), generation))
                .map(id -> StreamId.activity(batch.platformId(), id))
                .toList();
        Map<StreamId, EventLog.Latest> found = streams.size() == 1 ? singles.ask(streams) : log.latest(streams);
        List<Item> items = new ArrayList<>(submissions.size());
        for (int i = 0; i < submissions.size(); i++) {
            Submission sent = submissions.get(i);
            EventLog.Latest latest = found.get(streams.get(i));
            // An id that we made from the content and that was deactivated cannot be used again, so we make the next.
            boolean needsNewId = sent.activityId() == null && Activity.after(latest) instanceof Activity.Deactivated;
            items.add(
                    needsNewId
                            ? identify(batch, List.of(sent), generation + 1).get(0)
                            : new Item(streams.get(i), sent, destinations.get(i), latest));
        }
        return items;
    }

    private Destination destination(Submission sent) {
        return Destination.of(directory, sent.areaId(), sent.authorityId(), Regulation::takesActivities);
    }

    private String id(SubmitActivities batch, Submission sent, Destination destination, int generation) {
        if (sent.activityId() != null) {
            return sent.activityId();
        }
        if (batch.resend() == Resend.STACKS) {
            return UUID.randomUUID().toString();
        }
        String area =
                destination instanceof Destination.To to ? to.area().stream().value() : sent.areaId();
        return contentIds.of(
                generation,
                "activity",
                batch.platformId(),
                area,
                sent.status(),
                sent.stay(),
                sent.guests(),
                sent.dwelling());
    }
}
