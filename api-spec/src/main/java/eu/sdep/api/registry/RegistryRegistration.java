package eu.sdep.api.registry;

import eu.sdep.api.common.Doc;
import eu.sdep.api.common.FullAddress;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.Version;
import eu.sdep.events.Registration;
import eu.sdep.events.RegistrationEvent.LetAs;
import eu.sdep.events.RegistrationEvent.RegistrationRecorded;
import eu.sdep.events.RegistrationEvent.Standing;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Schema(name = "Registration", description = "One version of a number in an authority's register.")
public record RegistryRegistration(
        @Field(about = "Our id for the registration. It says nothing of the number.", max = 36, format = "uuid")
        String registrationId,

        @Doc.AuthorityId String competentAuthorityId,
        @Doc.RegistrationNumber @Nullable String registrationNumber,
        @Doc.ErasableAddress @Nullable FullAddress address,

        @Field(about = "Whether the number may be used.", oneOf = Standing.class, example = "valid")
        String status,

        @Field(about = "The day from which the status holds.", format = "date", max = 10, example = "2026-01-01")
        String statusSince,

        @Doc.ValidFrom @Nullable String validFrom,
        @Doc.ValidUntil @Nullable String validUntil,
        @Doc.Municipality @Nullable String municipality,
        @Doc.BedPlaces @Nullable Integer bedPlaces,
        @Doc.MainResidence @Nullable Boolean mainResidence,

        @Field(about = "Whether it is let as a whole or by the room.", oneOf = LetAs.class, example = "whole")
        String letAs,

        @Field(about = "Whether the number and the address of this version have been erased.", example = "false")
        boolean erased,

        @Doc.VersionNumber int version,
        @Doc.Position long position,
        @Doc.CreatedAt String createdAt,
        @Doc.EndedAt @Nullable String endedAt) {
    /** @param details null once erased */
    public static RegistryRegistration of(RegistrationRecorded event, @Nullable Registration details, Version version) {
        return new RegistryRegistration(
                event.registrationId(),
                event.authorityId(),
                details == null ? null : details.registration(),
                details == null ? null : FullAddress.of(details.address()),
                event.status().toString(),
                event.statusSince().toString(),
                Objects.toString(event.validFrom(), null),
                Objects.toString(event.validUntil(), null),
                event.municipality(),
                event.bedPlaces(),
                event.mainResidence(),
                event.letAs().toString(),
                details == null,
                version.number(),
                version.position(),
                Timestamps.format(version.createdAt()),
                Timestamps.formatOrNull(version.endedAt()));
    }

    @Override
    public String toString() {
        return "RegistryRegistration[" + registrationId + "]";
    }
}
