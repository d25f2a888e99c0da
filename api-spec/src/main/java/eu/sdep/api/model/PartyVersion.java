package eu.sdep.api.model;

import eu.sdep.events.PartyKind;
import java.util.UUID;

/** A platform or authority. v0 and the registry show its client id, v1 its public id. */
public record PartyVersion(PartyKind kind, String clientId, UUID publicId, String name, Version version)
        implements Versioned {}
