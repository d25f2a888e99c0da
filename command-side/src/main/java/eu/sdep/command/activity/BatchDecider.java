package eu.sdep.command.activity;

import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.Refusal;
import eu.sdep.api.model.Resend;
import eu.sdep.api.model.Submission;
import eu.sdep.command.decision.ContentIds;
import eu.sdep.events.StreamId;
import eu.sdep.infra.directory.Directory;
import eu.sdep.infra.directory.History;
import eu.sdep.infra.log.EventLog;
import eu.sdep.infra.threads.SharedQuery;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** Decides a whole batch, with one query for the state of all its streams. It writes nothing. */
@Component
final class BatchDecider {
    private final Directory directory;
    private final EventLog log;
    private final ContentIds contentIds;
    private final SharedQuery<StreamId, Map<StreamId, EventLog.Latest>> singles;

    BatchDecider(Directory directory, EventLog log, ContentIds contentIds) {
        this.directory = directory;
        this.log = log;
        this.contentIds = contentIds;
        this.singles = new SharedQuery<>(log::latest);
    }

    record Decided(String activityId, Submission submission, Decision decision) {}

    private record Identified(String activityId, Submission submission, Destination destination, Activity state) {}

    List<Decided> decide(String platformId, List<Submission> submissions, Resend resend) {
        List<Identified> items = identify(platformId, submissions, resend, 0);
        Map<String, Integer> lastWithId = new HashMap<>();
        for (int i = 0; i < items.size(); i++) {
            lastWithId.put(items.get(i).activityId(), i);
        }
        List<Decided> decided = new ArrayList<>(items.size());
        for (Identified item : items) {
            boolean last = Objects.equals(lastWithId.get(item.activityId()), decided.size());
            Decision decision = last ? decide(item, resend) : new Decision.Refuse(Refusal.REPLACED_IN_BATCH);
            decided.add(new Decided(item.activityId(), item.submission(), decision));
        }
        return decided;
    }

    private static Decision decide(Identified item, Resend resend) {
        return item.destination() instanceof Destination.To to
                ? item.state().decide(item.submission(), to.area(), resend)
                : new Decision.Refuse(((Destination.Nowhere) item.destination()).refusal());
    }

    private List<Identified> identify(String platformId, List<Submission> submissions, Resend resend, int generation) {
        List<Destination> destinations =
                submissions.stream().map(this::destination).toList();
        List<String> ids = IntStream.range(0, submissions.size())
                .mapToObj(i -> id(platformId, submissions.get(i), resend, destinations.get(i), generation))
                .toList();
        List<StreamId> streams =
                ids.stream().map(id -> StreamId.activity(platformId, id)).toList();
        Map<StreamId, EventLog.Latest> latest = streams.size() == 1 ? singles.ask(streams) : log.latest(streams);

        List<Identified> items = new ArrayList<>(submissions.size());
        for (int i = 0; i < submissions.size(); i++) {
            Submission submission = submissions.get(i);
            Activity state = Activity.after(latest.get(streams.get(i)));
            // Content whose id was deactivated gets a fresh one.
            boolean spent = submission.activityId() == null && state instanceof Activity.Deactivated;
            items.add(
                    spent
                            ? identify(platformId, List.of(submission), resend, generation + 1)
                                    .get(0)
                            : new Identified(ids.get(i), submission, destinations.get(i), state));
        }
        return items;
    }

    private Destination destination(Submission submission) {
        List<AreaVersion> current = new ArrayList<>(1);
        for (History<AreaVersion> area : directory.areasWithId(submission.areaId())) {
            if (directory.isCurrent(area)) {
                current.add(area.latest());
            }
        }
        return Destination.among(current, submission.authorityId());
    }

    private String id(String platformId, Submission sent, Resend resend, Destination destination, int generation) {
        if (sent.activityId() != null) {
            return sent.activityId();
        }
        if (resend == Resend.STACKS) {
            return UUID.randomUUID().toString();
        }
        String area =
                destination instanceof Destination.To to ? to.area().stream().value() : sent.areaId();
        return contentIds.of(
                generation, "activity", platformId, area, sent.status(), sent.stay(), sent.guests(), sent.dwelling());
    }
}
