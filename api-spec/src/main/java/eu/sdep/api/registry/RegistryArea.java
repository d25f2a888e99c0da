package eu.sdep.api.registry;

import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.Version;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "AreaVersion", description = "One version of an area in which an authority regulates short-term rental.")
public record RegistryArea(
        @Doc.AreaId String areaId,
        @Doc.AreaName @Nullable String areaName,

        @Doc.AreaRegulation String regulation,

        @Doc.Filename String filename,
        @Doc.AuthorityId String competentAuthorityId,
        @Doc.AuthorityName String competentAuthorityName,
        @Doc.CreatedAt String createdAt,
        @Doc.VersionNumber int version,
        @Doc.Position long position,
        @Doc.EndedAt @Nullable String endedAt,
        AreaGeometry geometry) {

    public static RegistryArea of(AreaVersion area, AreaGeometry geometry) {
        Version version = area.version();
        return new RegistryArea(
                area.areaId(),
                area.content().name(),
                area.content().regulation().toString(),
                area.content().filename(),
                area.authority().clientId(),
                area.authority().name(),
                Timestamps.format(version.createdAt()),
                version.number(),
                version.position(),
                Timestamps.formatOrNull(version.endedAt()),
                geometry);
    }
}
