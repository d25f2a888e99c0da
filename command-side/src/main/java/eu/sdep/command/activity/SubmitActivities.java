package eu.sdep.command.activity;

import eu.sdep.api.model.Resend;
import eu.sdep.api.model.Submission;
import eu.sdep.command.decision.Command;
import eu.sdep.events.AreaEvent;
import eu.sdep.events.Event;
import eu.sdep.events.PartyEvent.AuthorityDeactivated;
import java.util.List;

/** A batch, of one or of a thousand. */
record SubmitActivities(String platformId, int platformVersion, List<Submission> submissions, Resend resend)
        implements Command {
    /** Any news about one of the batch's area ids can change where an item goes. */
    @Override
    public boolean isOvertakenBy(Event event) {
        return event instanceof AuthorityDeactivated
                || (event instanceof AreaEvent area
                        && submissions.stream().anyMatch(sent -> sent.areaId().equals(area.areaId())));
    }
}
