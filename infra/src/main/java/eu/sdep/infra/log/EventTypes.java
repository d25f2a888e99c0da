package eu.sdep.infra.log;

import eu.sdep.events.ActivityEvent.ActivityDeactivated;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.AreaEvent.AreaDeactivated;
import eu.sdep.events.AreaEvent.AreaVersioned;
import eu.sdep.events.AuthoritySettingsSet;
import eu.sdep.events.CaseEvent;
import eu.sdep.events.CollectionEvent.CollectionConfirmed;
import eu.sdep.events.DismissalEvent;
import eu.sdep.events.DwellingEvent;
import eu.sdep.events.ErasureEvent.DetailsWithheld;
import eu.sdep.events.ErasureEvent.DwellingsErased;
import eu.sdep.events.HoldEvent.HoldPlaced;
import eu.sdep.events.HoldEvent.HoldReleased;
import eu.sdep.events.ListingEvent;
import eu.sdep.events.OrderEvent;
import eu.sdep.events.OrderFiled;
import eu.sdep.events.PartyEvent.AuthorityDeactivated;
import eu.sdep.events.PartyEvent.AuthorityVersioned;
import eu.sdep.events.PartyEvent.PlatformDeactivated;
import eu.sdep.events.PartyEvent.PlatformVersioned;
import eu.sdep.events.RegistrationEvent;
import eu.sdep.events.RulesEvent.AreaRulesSet;
import java.util.List;

/** The stored names of the events in {@code shared-events}. */
public final class EventTypes implements EventType.Source {
    @Override
    public List<EventType> types() {
        return List.of(
                new EventType("ActivitySubmitted", 1, ActivitySubmitted.class, false),
                new EventType("ActivityDeactivated", 1, ActivityDeactivated.class, false),
                new EventType("AreaVersioned", 1, AreaVersioned.class, true),
                new EventType("AreaDeactivated", 1, AreaDeactivated.class, true),
                new EventType("PlatformVersioned", 1, PlatformVersioned.class, true),
                new EventType("PlatformDeactivated", 1, PlatformDeactivated.class, true),
                new EventType("AuthorityVersioned", 1, AuthorityVersioned.class, true),
                new EventType("AuthorityDeactivated", 1, AuthorityDeactivated.class, true),
                // New events get the revision that is listed first.
                new EventType("AreaRulesSet", 2, AreaRulesSet.class, false),
                new EventType("AreaRulesSet", 1, AreaRulesSet.class, false),
                new EventType("HoldPlaced", 1, HoldPlaced.class, true),
                new EventType("HoldReleased", 1, HoldReleased.class, false),
                new EventType("CollectionConfirmed", 1, CollectionConfirmed.class, false),
                new EventType("DwellingsErased", 1, DwellingsErased.class, false),
                new EventType("DetailsWithheld", 1, DetailsWithheld.class, false),
                new EventType("RegistrationRecorded", 1, RegistrationEvent.RegistrationRecorded.class, false),
                new EventType("RegistrationRemoved", 1, RegistrationEvent.RegistrationRemoved.class, false),
                new EventType("AuthoritySettingsSet", 1, AuthoritySettingsSet.class, false),
                new EventType("DwellingsMerged", 1, DwellingEvent.DwellingsMerged.class, true),
                new EventType("DwellingSplit", 1, DwellingEvent.DwellingSplit.class, false),
                new EventType("ListingSubmitted", 1, ListingEvent.ListingSubmitted.class, false),
                new EventType("ListingScreened", 1, ListingEvent.ListingScreened.class, false),
                new EventType("ListingAcknowledged", 1, ListingEvent.ListingAcknowledged.class, false),
                new EventType("CaseOpened", 1, CaseEvent.CaseOpened.class, true),
                new EventType("CaseUpdated", 1, CaseEvent.CaseUpdated.class, false),
                new EventType("CaseNoted", 1, CaseEvent.CaseNoted.class, false),
                new EventType("CaseOrdered", 1, CaseEvent.CaseOrdered.class, false),
                new EventType("CaseClosed", 1, CaseEvent.CaseClosed.class, false),
                new EventType("FindingDismissed", 1, DismissalEvent.FindingDismissed.class, false),
                new EventType("FindingRestored", 1, DismissalEvent.FindingRestored.class, false),
                new EventType("OrderIssued", 1, OrderEvent.OrderIssued.class, false),
                new EventType("OrderAcknowledged", 1, OrderEvent.OrderAcknowledged.class, false),
                new EventType("OrderOverdue", 1, OrderEvent.OrderOverdue.class, false),
                new EventType("OrderAnswered", 1, OrderEvent.OrderAnswered.class, false),
                new EventType("OrderWithdrawn", 1, OrderEvent.OrderWithdrawn.class, false),
                new EventType("OrderFiled", 1, OrderFiled.class, false));
    }
}
