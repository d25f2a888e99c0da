package eu.sdep.api.model;

import eu.sdep.events.AreaContent;
import eu.sdep.events.AreaRef;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An area, with its authority under the name that it had when it uploaded this version. */
public record AreaVersion(String areaId, AreaContent content, PartyVersion authority, Version version) {
    public AreaRef ref() {
        return new AreaRef(authority.clientId(), areaId, version.number());
    }

    public AreaVersion endingAt(@Nullable Instant end) {
        return new AreaVersion(areaId, content, authority, version.endingAt(end));
    }
}
