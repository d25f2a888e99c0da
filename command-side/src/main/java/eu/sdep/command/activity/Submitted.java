package eu.sdep.command.activity;

import eu.sdep.api.model.Outcome;
import java.util.List;

/**
 * @param outcomes one for each submission, in their order
 * @param position reached by the batch; reading from there shows all that was stored
 */
public record Submitted(List<Outcome> outcomes, long position) {}
