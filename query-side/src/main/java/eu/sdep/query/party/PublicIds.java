package eu.sdep.query.party;

import eu.sdep.events.PartyKind;
import eu.sdep.infra.directory.Directory;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Translates the ids that v1 shows for platforms and authorities into client ids. */
@Component
public record PublicIds(Directory directory) {
    /** No client has the empty id, so a filter on it matches nothing. */
    private static final String NOBODY = "";

    /** A client id in place of a public one matches nothing: v1 must not confirm client ids. */
    public @Nullable String clientId(PartyKind kind, @Nullable String publicId) {
        if (publicId == null) {
            return null;
        }
        directory.refresh();
        return directory.clientIdOf(kind, publicId).orElse(NOBODY);
    }
}
