package eu.sdep.query.versions;

import eu.sdep.api.model.Version;
import eu.sdep.api.model.Versioned;
import eu.sdep.events.Details;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.infra.log.SealedDetails;
import org.jspecify.annotations.Nullable;

/**
 * A version with its content, as one caller may see it.
 *
 * @param sealed null if the event has no details, or they are erased, or the caller may not see them
 */
public record StoredVersion(
        LogEntry entry, Version version, @Nullable SealedDetails sealed, boolean erased) implements Versioned {
    public <D extends Details> @Nullable D details(Class<D> type) {
        return sealed == null ? null : sealed.open(type);
    }
}
