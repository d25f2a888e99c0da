package eu.sdep.api.common;

import eu.sdep.api.input.Field;
import eu.sdep.events.Address;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "FullAddress", description = "Where the dwelling is.")
public record FullAddress(
        @Doc.Street String thoroughfare,
        @Doc.HouseNumber @Nullable Integer locatorDesignatorNumber,
        @Doc.HouseLetter @Nullable String locatorDesignatorLetter,
        @Doc.HouseAddition @Nullable String locatorDesignatorAddition,
        @Doc.PostCode String postCode,
        @Doc.Town String postName,

        @Field(
                about = "The address as one line: as it was sent, or else made of the parts.",
                max = 328,
                example = "Mill Lane 8a, 4411ZX Eastby")
        String fullAddress) {

    public static FullAddress of(Address address) {
        return new FullAddress(
                address.street(),
                address.number(),
                address.letter(),
                address.addition(),
                address.postCode(),
                address.town(),
                address.oneLine());
    }

    @Override
    public String toString() {
        return "FullAddress[withheld]";
    }
}
