package eu.sdep.api.model;

import eu.sdep.events.AreaContent;
import eu.sdep.events.AreaRef;

/** An area, with its authority under the name that it had when it uploaded this version. */
public record AreaVersion(String areaId, AreaContent content, PartyVersion authority, Version version)
        implements Versioned {
    public AreaRef ref() {
        return new AreaRef(authority.clientId(), areaId, version.number());
    }
}
