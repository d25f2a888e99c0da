package eu.sdep.api.registry;

import eu.sdep.api.common.Doc;
import io.swagger.v3.oas.annotations.media.Schema;

@Schema(name = "Hold", description = "An authority keeps this activity's dwelling details from erasure.")
public record RegistryHold(
        @Doc.AuthorityId String competentAuthorityId,
        @Doc.PlatformId String platformId,
        @Doc.ActivityId String activityId,
        @Doc.CreatedAt String createdAt,
        @Doc.Position long position) {}
