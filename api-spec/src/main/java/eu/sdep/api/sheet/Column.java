package eu.sdep.api.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns of an activity file, each with the other names that it usually goes by. */
public enum Column {
    ACTIVITY_ID("activityId", "id, activity, booking id, booking number, booking reference, reservation id, stay id"),
    ACTIVITY_NAME("activityName", "listing name, listing title, property name"),
    STATUS("status", "activity status, booking status"),
    AREA_ID("areaId", "area, area code"),
    URL("url", "link, listing url, listing link, advertisement url, website"),
    REGISTRATION_NUMBER("registrationNumber", "registration, registration no, registration nr, reg no, reg number"),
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
    COMPETENT_AUTHORITY_ID("competentAuthorityId", "authority id");

    public static final List<Column> ALL = List.of(values());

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

    /** The object of an activity's JSON that holds this column; null for the activity itself. */
    public @Nullable String parent() {
        return switch (this) {
            case THOROUGHFARE, NUMBER, LETTER, ADDITION, POST_CODE, POST_NAME, FULL_ADDRESS -> "address";
            case START, END -> "temporal";
            default -> null;
        };
    }
}
