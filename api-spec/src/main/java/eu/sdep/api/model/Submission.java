package eu.sdep.api.model;

import eu.sdep.events.Dwelling;
import eu.sdep.events.Guests;
import eu.sdep.events.Status;
import eu.sdep.events.Stay;
import org.jspecify.annotations.Nullable;

/**
 * One activity that passed field validation, on whichever face it came in.
 *
 * @param activityId null when the server is to choose one
 * @param authorityId client id or public id; only needed when two authorities use the same area id
 */
public record Submission(
        @Nullable String activityId,
        String areaId,
        @Nullable String authorityId,
        Status status,
        Stay stay,
        Guests guests,
        Dwelling dwelling) {}
