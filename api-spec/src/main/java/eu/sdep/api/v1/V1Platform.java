package eu.sdep.api.v1;

import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.PartyVersion;
import io.swagger.v3.oas.annotations.media.Schema;

@Schema(name = "Platform", description = "A platform that has reported activities.")
public record V1Platform(
        @Doc.PublicId String platformId,
        @Doc.PlatformName String platformName,
        @Doc.CreatedAt String createdAt) {
    public static V1Platform of(PartyVersion platform) {
        return new V1Platform(
                platform.publicId().toString(),
                platform.name(),
                Timestamps.format(platform.version().createdAt()));
    }
}
