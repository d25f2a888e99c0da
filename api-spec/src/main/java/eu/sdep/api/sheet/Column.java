package eu.sdep.api.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns of every {@link SheetKind}, each with the other names that it usually goes by. */
public enum Column {
    ACTIVITY_ID("activityId", "id, activity, booking id, booking number, booking reference, reservation id, stay id"),
    ACTIVITY_NAME("activityName", "listing name, listing title, property name"),
    STATUS("status", "activity status, booking status, registration status"),
    AREA_ID("areaId", "area, area code"),
    URL("url", "link, listing url, listing link, advertisement url, website"),
    REGISTRATION_NUMBER(
            "registrationNumber",
            "registration, registration no, registration nr, reg no, reg number, licence number, license number, permit number"),
    THOROUGHFARE("thoroughfare", "street, street name, road"),
    NUMBER("locatorDesignatorNumber", "number, house number, house no, house nr, street number"),
    LETTER("locatorDesignatorLetter", "letter, house letter"),
    ADDITION("locatorDesignatorAddition", "addition, house number addition, suffix"),
    POST_CODE("postCode", "postal code, zip, zip code"),
    POST_NAME("postName", "city, town, place, locality"),
    FULL_ADDRESS("fullAddress", "address, address line"),
    NUMBER_OF_GUESTS("numberOfGuests", "guests, guest count, no of guests, persons"),
    COUNTRY_OF_GUESTS(
            "countryOfGuests", "countries, guest countries, guest country, countries of guests, country of residence"),
    START(
            "startDatetime",
            "start, start date, start time, check-in, check-in date, check-in time, arrival, arrival date, arrival time, from"),
    END(
            "endDatetime",
            "end, end date, end time, check-out, check-out date, check-out time, departure, departure date, departure time, to, until"),
    COMPETENT_AUTHORITY_ID("competentAuthorityId", "authority id"),
    STATUS_SINCE("statusSince", "since, status date, status from"),
    VALID_FROM("validFrom", "from, start, start date, valid since, issued, issue date, date of issue"),
    VALID_UNTIL(
            "validUntil",
            "until, to, end, end date, valid to, valid till, expires, expiry, expiry date, expiration date"),
    MUNICIPALITY("municipality", "lau, lau code, municipality code"),
    BED_PLACES("bedPlaces", "beds, number of beds, number of bed places, capacity"),
    MAIN_RESIDENCE("mainResidence", "primary residence, principal residence, main home"),
    LET_AS("letAs", "let, rented as, letting type");

    private final String key;
    private final String otherNames;

    Column(String key, String otherNames) {
        this.key = key;
        this.otherNames = otherNames;
    }

    public String key() {
        return key;
    }

    List<String> otherNames() {
        return List.of(otherNames.split(", "));
    }

    public boolean isRequired() {
        return switch (this) {
            case AREA_ID, URL, REGISTRATION_NUMBER, THOROUGHFARE, POST_CODE, POST_NAME, START, END -> true;
            default -> false;
        };
    }

    public boolean isTime() {
        return this == START || this == END;
    }

    public boolean isDay() {
        return this == STATUS_SINCE || this == VALID_FROM || this == VALID_UNTIL;
    }

    /** The object of a record's JSON that holds this column; null for the record itself. */
    public @Nullable String parent() {
        return switch (this) {
            case THOROUGHFARE, NUMBER, LETTER, ADDITION, POST_CODE, POST_NAME, FULL_ADDRESS -> "address";
            case START, END -> "temporal";
            default -> null;
        };
    }
}
