package eu.sdep.command.activity;

import eu.sdep.api.model.PartyVersion;
import eu.sdep.api.model.Resend;
import eu.sdep.api.model.Submission;
import eu.sdep.command.decision.Retry;
import eu.sdep.infra.axon.Command;
import eu.sdep.infra.log.Origin;
import java.util.List;

/**
 * A batch, of one or of a thousand.
 *
 * @param seen the position up to which the directory was fresh when the platform was found to be active
 */
record SubmitActivities(
        Origin origin, PartyVersion platform, long seen, List<Submission> submissions, Resend resend, Retry retry)
        implements Command<Submitted> {}
