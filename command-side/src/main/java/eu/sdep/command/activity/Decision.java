package eu.sdep.command.activity;

import eu.sdep.api.model.Outcome;
import eu.sdep.api.model.Refusal;
import eu.sdep.events.AreaRef;

/** What is to become of one submission. */
sealed interface Decision {
    record Store(int version, AreaRef area) implements Decision {
        Outcome.Effect effect() {
            return version == 1 ? Outcome.Effect.CREATED : Outcome.Effect.UPDATED;
        }
    }

    record Keep(Activity.Current current) implements Decision {}

    record Refuse(Refusal refusal) implements Decision {}

    default Verdict verdict() {
        if (this instanceof Refuse refuse) {
            return new Verdict.Declined(refuse.refusal());
        }
        return new Verdict.Taken(this instanceof Store store ? store.effect() : Outcome.Effect.UNCHANGED);
    }
}
