package eu.sdep.command.decision;

import eu.sdep.api.error.Refused;
import eu.sdep.events.StreamId;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.NewEvent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The decisions about all records of one command. They are stored in one append.
 *
 * @param alongside writes what must be stored with the events or not at all
 */
public record Plan(List<Step> steps, Runnable alongside) {
    /**
     * @param version of the stream when the decision was made; 0 for a new one
     * @param last the event of that version, if the handler has read it
     */
    public record Step(
            StreamId stream, int version, @Nullable LogEntry last, Decision decision) {
        public static Step after(StreamId stream, @Nullable LogEntry last, Decision decision) {
            return new Step(stream, last == null ? 0 : last.version(), last, decision);
        }

        /** For a step whose refusal is the refusal of the request. */
        public Step orRefuseRequest() {
            if (decision instanceof Decision.Refuse refuse) {
                throw new Refused(refuse.cause(), refuse.error().sentence());
            }
            return this;
        }
    }

    /** For a batch, in which a refused record does not hold the others back. */
    public Plan(List<Step> steps) {
        this(steps, () -> {});
    }

    /** For a command about one record, whose refusal is the refusal of the request. */
    static Plan of(Step only) {
        return new Plan(List.of(only.orRefuseRequest()));
    }

    List<NewEvent> events() {
        List<NewEvent> events = new ArrayList<>(steps.size());
        for (Step step : steps) {
            if (step.decision() instanceof Decision.Store store) {
                events.add(new NewEvent(store.event(), step.version() + 1, store.details()));
            }
        }
        return events;
    }
}
