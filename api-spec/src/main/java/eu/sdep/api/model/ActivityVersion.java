package eu.sdep.api.model;

import eu.sdep.events.Dwelling;
import eu.sdep.events.Guests;
import eu.sdep.events.Status;
import eu.sdep.events.Stay;
import org.jspecify.annotations.Nullable;

/**
 * An activity as the core gives it to a face, with its area and platform as they were when it was submitted.
 *
 * @param dwelling null when erased, or when the caller may not see dwelling details
 */
public record ActivityVersion(
        String activityId,
        PartyVersion platform,
        AreaVersion area,
        Status status,
        Stay stay,
        Guests guests,
        @Nullable Dwelling dwelling,
        boolean erased,
        Version version)
        implements Versioned {}
