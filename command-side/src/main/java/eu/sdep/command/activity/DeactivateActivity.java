package eu.sdep.command.activity;

import eu.sdep.api.model.Precondition;
import eu.sdep.infra.axon.Command;
import eu.sdep.infra.log.Origin;

/** Answers with the position of its event. */
record DeactivateActivity(Origin origin, String activityId, long seen, Precondition precondition)
        implements Command<Long> {}
