package eu.sdep.api.v1;

import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.PartyVersion;
import io.swagger.v3.oas.annotations.media.Schema;

@Schema(name = "CompetentAuthority", description = "An authority that has uploaded areas.")
public record V1Authority(
        @Doc.PublicId String competentAuthorityId,
        @Doc.AuthorityName String competentAuthorityName,
        @Doc.CreatedAt String createdAt) {
    public static V1Authority of(PartyVersion authority) {
        return new V1Authority(
                authority.publicId().toString(),
                authority.name(),
                Timestamps.format(authority.version().createdAt()));
    }
}
