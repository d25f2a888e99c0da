package eu.sdep.api.registry;

import eu.sdep.api.common.Doc;
import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Field.Blank;
import eu.sdep.api.input.Input;
import eu.sdep.api.input.RegistrationReader;
import eu.sdep.api.input.RequestType;
import eu.sdep.events.RegistrationEvent.LetAs;
import eu.sdep.events.RegistrationEvent.Standing;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Input
@Schema(
        name = "RegistrationBatch",
        description = "Registrations to store. Of several with one number, only the last counts.")
public record RegistrationBatch(
        @Field(min = 1, max = ActivityReader.MAX_BATCH) List<Request> registrations) {
    public static final RegistrationReader READER = new RegistrationReader(RequestType.of(Request.class));

    @Input
    @Schema(
            name = "RegistrationRequest",
            description =
                    "A number and its dwelling. Sending the same content again stores nothing. An unknown field is refused.")
    public record Request(
            @Field(
                    about = "Sending it again, in any case or spacing, makes a new version.",
                    min = 1,
                    max = 128,
                    example = "R-2291")
            String registrationNumber,

            AddressRequest address,

            @Field(about = "Whether the number may be used.", oneOf = Standing.class, fallback = "valid")
            String status,

            @Field(
                    about =
                            "The day from which the status holds. By default the day received, or the earlier day if the status is unchanged.",
                    format = "date",
                    max = 10,
                    example = "2026-01-01")
            @Nullable
            String statusSince,

            @Doc.ValidFrom @Nullable String validFrom,
            @Doc.ValidUntil @Nullable String validUntil,
            @Doc.Municipality @Nullable String municipality,
            @Doc.BedPlaces @Nullable Integer bedPlaces,
            @Doc.MainResidence @Nullable Boolean mainResidence,

            @Field(about = "Whether it is let as a whole or by the room.", oneOf = LetAs.class, fallback = "whole")
            String letAs) {}

    @Input
    @Schema(name = "RegisteredAddress", description = "Where the dwelling is.")
    public record AddressRequest(
            @Doc.Street String thoroughfare,
            @Doc.SentHouseNumber @Nullable Integer locatorDesignatorNumber,
            @Doc.SentHouseLetter @Nullable String locatorDesignatorLetter,
            @Doc.SentHouseAddition @Nullable String locatorDesignatorAddition,
            @Doc.PostCode String postCode,
            @Doc.Town String postName,

            @Field(
                    about = "The address as one line.",
                    max = 328,
                    blank = Blank.ABSENT_IF_EMPTY,
                    example = "8a Mill Lane, Eastby")
            @Nullable
            String fullAddress) {}
}
