package eu.sdep.api.v0;

import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.AreaVersion;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Area", description = "An area in which an authority regulates short-term rental.")
public record V0Area(
        @Doc.AreaId String areaId,
        @Doc.AreaName @Nullable String areaName,
        @Doc.Filename String filename,
        @Doc.AuthorityId String competentAuthorityId,
        @Doc.AuthorityName String competentAuthorityName,
        @Doc.CreatedAt String createdAt) {

    public static V0Area of(AreaVersion area) {
        return new V0Area(
                area.areaId(),
                area.content().name(),
                area.content().filename(),
                area.authority().clientId(),
                area.authority().name(),
                Timestamps.format(area.version().createdAt()));
    }
}
