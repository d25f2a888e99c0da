package eu.sdep.api.registry;

import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.PartyVersion;
import eu.sdep.api.model.Version;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "PlatformVersion", description = "One version of a platform. A write under a new name starts the next.")
public record RegistryPlatform(
        @Doc.PlatformId String platformId,
        @Doc.PlatformName String platformName,
        @Doc.PublicId String publicId,
        @Doc.CreatedAt String createdAt,
        @Doc.VersionNumber int version,
        @Doc.Position long position,
        @Doc.EndedAt @Nullable String endedAt) {

    public static RegistryPlatform of(PartyVersion party) {
        Version version = party.version();
        return new RegistryPlatform(
                party.clientId(),
                party.name(),
                party.publicId().toString(),
                Timestamps.format(version.createdAt()),
                version.number(),
                version.position(),
                Timestamps.formatOrNull(version.endedAt()));
    }
}
