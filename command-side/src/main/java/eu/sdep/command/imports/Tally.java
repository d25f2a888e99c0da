package eu.sdep.command.imports;

import eu.sdep.api.model.Outcome;
import java.util.Collections;
import java.util.List;

/** What became of one batch of rows. */
record Tally(List<Outcome.Effect> effects, List<RefusedRow> refused) {
    int count(Outcome.Effect effect) {
        return Collections.frequency(effects, effect);
    }
}
