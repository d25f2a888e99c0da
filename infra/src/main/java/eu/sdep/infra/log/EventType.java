package eu.sdep.infra.log;

import eu.sdep.events.ActivityEvent.ActivityDeactivated;
import eu.sdep.events.ActivityEvent.ActivitySubmitted;
import eu.sdep.events.AreaEvent.AreaDeactivated;
import eu.sdep.events.AreaEvent.AreaVersioned;
import eu.sdep.events.CollectionEvent.CollectionConfirmed;
import eu.sdep.events.ErasureEvent.DwellingsErased;
import eu.sdep.events.Event;
import eu.sdep.events.HoldEvent.HoldPlaced;
import eu.sdep.events.HoldEvent.HoldReleased;
import eu.sdep.events.PartyEvent.AuthorityDeactivated;
import eu.sdep.events.PartyEvent.AuthorityVersioned;
import eu.sdep.events.PartyEvent.PlatformDeactivated;
import eu.sdep.events.PartyEvent.PlatformVersioned;
import eu.sdep.events.RulesEvent.AreaRulesSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stored name and revision of each event. A change to an event's fields takes a new revision, and the old one
 * must stay readable.
 *
 * @param governs whether decisions about other streams depend on it, so that a {@link Guard} must see it
 */
public record EventType(String name, int revision, Class<? extends Event> javaType, boolean governs) {
    public static final List<EventType> ALL = List.of(
            new EventType("ActivitySubmitted", 1, ActivitySubmitted.class, false),
            new EventType("ActivityDeactivated", 1, ActivityDeactivated.class, false),
            new EventType("AreaVersioned", 1, AreaVersioned.class, true),
            new EventType("AreaDeactivated", 1, AreaDeactivated.class, true),
            new EventType("PlatformVersioned", 1, PlatformVersioned.class, true),
            new EventType("PlatformDeactivated", 1, PlatformDeactivated.class, true),
            new EventType("AuthorityVersioned", 1, AuthorityVersioned.class, true),
            new EventType("AuthorityDeactivated", 1, AuthorityDeactivated.class, true),
            new EventType("AreaRulesSet", 1, AreaRulesSet.class, false),
            new EventType("HoldPlaced", 1, HoldPlaced.class, true),
            new EventType("HoldReleased", 1, HoldReleased.class, false),
            new EventType("CollectionConfirmed", 1, CollectionConfirmed.class, false),
            new EventType("DwellingsErased", 1, DwellingsErased.class, false));

    public static EventType of(Event event) {
        for (EventType type : ALL) {
            if (type.javaType == event.getClass()) {
                return type;
            }
        }
        throw new IllegalArgumentException(event.getClass() + " has no stored name");
    }

    /** As the column {@code rare_type} has it. */
    public @Nullable String rareName() {
        return javaType == ActivitySubmitted.class ? null : name;
    }

    static EventType named(String name, int revision) {
        for (EventType type : ALL) {
            if (type.revision == revision && type.name.equals(name)) {
                return type;
            }
        }
        throw new IllegalArgumentException("This release cannot read revision " + revision + " of " + name);
    }
}
