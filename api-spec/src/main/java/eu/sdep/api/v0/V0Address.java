package eu.sdep.api.v0;

import eu.sdep.api.common.Doc;
import eu.sdep.events.Address;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Address")
public record V0Address(
        @Doc.Street String thoroughfare,
        @Doc.HouseNumber @Nullable Integer locatorDesignatorNumber,
        @Doc.HouseLetter @Nullable String locatorDesignatorLetter,
        @Doc.HouseAddition @Nullable String locatorDesignatorAddition,
        @Doc.PostCode String postCode,
        @Doc.Town String postName) {

    static V0Address of(Address address) {
        return new V0Address(
                address.street(),
                address.number(),
                address.letter(),
                address.addition(),
                address.postCode(),
                address.town());
    }

    @Override
    public String toString() {
        return "V0Address[withheld]";
    }
}
