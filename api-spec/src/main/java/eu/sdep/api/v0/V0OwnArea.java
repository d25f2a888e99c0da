package eu.sdep.api.v0;

import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.AreaVersion;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "OwnArea", description = "An area as its own authority sees it.")
public record V0OwnArea(
        @Doc.AreaId String areaId,
        @Doc.AreaName @Nullable String areaName,
        @Doc.Filename String filename,
        @Doc.CreatedAt String createdAt) {

    public static V0OwnArea of(AreaVersion area) {
        return new V0OwnArea(
                area.areaId(),
                area.content().name(),
                area.content().filename(),
                Timestamps.format(area.version().createdAt()));
    }
}
