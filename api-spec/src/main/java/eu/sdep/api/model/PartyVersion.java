package eu.sdep.api.model;

import eu.sdep.events.PartyKind;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A platform or authority. v0 and the registry show its client id, v1 its public id. */
public record PartyVersion(PartyKind kind, String clientId, UUID publicId, String name, Version version) {
    public PartyVersion endingAt(@Nullable Instant end) {
        return new PartyVersion(kind, clientId, publicId, name, version.endingAt(end));
    }
}
