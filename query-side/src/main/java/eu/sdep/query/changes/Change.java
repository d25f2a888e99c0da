package eu.sdep.query.changes;

import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.ChangeType;
import eu.sdep.api.registry.RegistryChange;
import java.time.Instant;

/** @param areaId of the new version, or else of the one that ended */
public record Change(
        long position, ChangeType type, Instant time, String platformId, String activityId, String areaId) {
    /** Ids and position only. */
    public RegistryChange notice() {
        return new RegistryChange(
                position, type.toString(), Timestamps.format(time), platformId, activityId, areaId, null);
    }
}
