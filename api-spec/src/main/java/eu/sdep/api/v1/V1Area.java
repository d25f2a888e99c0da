package eu.sdep.api.v1;

import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.AreaVersion;
import eu.sdep.events.AreaContent;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Area", description = "An area in which an authority regulates short-term rental.")
public record V1Area(
        @Doc.AreaId String areaId,
        @Doc.AreaName @Nullable String areaName,
        @Doc.AreaRegulation String regulation,
        @Doc.Filename String filename,
        @Doc.PublicId String competentAuthorityId,
        @Doc.AuthorityName String competentAuthorityName,
        @Doc.CreatedAt String createdAt) {

    public static V1Area of(AreaVersion area) {
        AreaContent content = area.content();
        return new V1Area(
                area.areaId(),
                content.name(),
                content.regulation().toString(),
                content.filename(),
                area.authority().publicId().toString(),
                area.authority().name(),
                Timestamps.format(area.version().createdAt()));
    }
}
