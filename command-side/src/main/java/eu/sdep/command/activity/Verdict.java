package eu.sdep.command.activity;

import eu.sdep.api.model.Outcome;
import eu.sdep.api.model.Refusal;

/** What becomes, or would become, of a submission. */
public sealed interface Verdict {
    record Taken(Outcome.Effect effect) implements Verdict {}

    record Declined(Refusal refusal) implements Verdict {}

    static Verdict of(Outcome outcome) {
        return outcome instanceof Outcome.Stored stored
                ? new Taken(stored.effect())
                : new Declined(((Outcome.Rejected) outcome).refusal());
    }
}
