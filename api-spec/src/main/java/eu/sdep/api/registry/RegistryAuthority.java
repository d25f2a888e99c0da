package eu.sdep.api.registry;

import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.PartyVersion;
import eu.sdep.api.model.Version;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "AuthorityVersion",
        description = "One version of a competent authority. A write under a new name starts the next.")
public record RegistryAuthority(
        @Doc.AuthorityId String competentAuthorityId,
        @Doc.AuthorityName String competentAuthorityName,
        @Doc.PublicId String publicId,
        @Doc.CreatedAt String createdAt,
        @Doc.VersionNumber int version,
        @Doc.Position long position,
        @Doc.EndedAt @Nullable String endedAt) {

    public static RegistryAuthority of(PartyVersion party) {
        Version version = party.version();
        return new RegistryAuthority(
                party.clientId(),
                party.name(),
                party.publicId().toString(),
                Timestamps.format(version.createdAt()),
                version.number(),
                version.position(),
                Timestamps.formatOrNull(version.endedAt()));
    }
}
