package eu.sdep.api.registry;

import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.AreaVersion;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "An area on a public list. It shows no client id.")
public record PublicArea(
        @Doc.AreaId String areaId,
        @Doc.AreaName @Nullable String areaName,
        @Doc.AreaRegulation String regulation,
        @Doc.PublicId String competentAuthorityId,
        @Doc.AuthorityName String competentAuthorityName,
        @Doc.CreatedAt String createdAt,
        AreaGeometry geometry) {

    public static PublicArea of(AreaVersion area, AreaGeometry geometry) {
        return new PublicArea(
                area.areaId(),
                area.content().name(),
                area.content().regulation().toString(),
                area.authority().publicId().toString(),
                area.authority().name(),
                Timestamps.format(area.version().createdAt()),
                geometry);
    }

    @Schema(name = "PublicAreas", description = "One page of a public list.")
    public record Listing(
            @Field(max = 1000) List<PublicArea> items,

            @Doc.NextCursor @Nullable String next) {}
}
