package eu.sdep.command.activity;

import eu.sdep.api.model.Refusal;
import eu.sdep.events.AreaRef;

/** What is to become of one submission. */
sealed interface Decision {
    record Store(int version, AreaRef area) implements Decision {}

    record Keep(Activity.Current current) implements Decision {}

    record Refuse(Refusal refusal) implements Decision {}
}
