package eu.sdep.api.sheet;

import org.jspecify.annotations.Nullable;

/** The columns of every {@link SheetKind}. Those from {@link #ADULTS} on are not stored; they lead to one that is. */
public enum Column {
    ACTIVITY_ID("activityId", "the stay's id"),
    ACTIVITY_NAME("activityName", "the listing's name"),
    STATUS("status", "the status"),
    AREA_ID("areaId", "the area"),
    URL("url", "the listing's web address"),
    REGISTRATION_NUMBER("registrationNumber", "the registration number"),
    THOROUGHFARE("thoroughfare", "the dwelling's street"),
    NUMBER("locatorDesignatorNumber", "the dwelling's house number"),
    LETTER("locatorDesignatorLetter", "the letter of the house number"),
    ADDITION("locatorDesignatorAddition", "the addition to the house number"),
    POST_CODE("postCode", "the dwelling's postcode"),
    POST_NAME("postName", "the dwelling's town"),
    FULL_ADDRESS("fullAddress", "the dwelling's address"),
    NUMBER_OF_GUESTS("numberOfGuests", "the number of guests"),
    COUNTRY_OF_GUESTS("countryOfGuests", "the guests' countries"),
    START("startDatetime", "the check-in"),
    END("endDatetime", "the check-out"),
    COMPETENT_AUTHORITY_ID("competentAuthorityId", "the area's authority"),
    STATUS_SINCE("statusSince", "the first day of the status"),
    VALID_FROM("validFrom", "the first day of validity"),
    VALID_UNTIL("validUntil", "the last day of validity"),
    MUNICIPALITY("municipality", "the municipality's code"),
    BED_PLACES("bedPlaces", "the number of bed places"),
    MAIN_RESIDENCE("mainResidence", "whether it is a main residence"),
    LET_AS("letAs", "whether it is let whole or as rooms"),
    ADULTS("adults", "adults, who count as guests where no total is given"),
    CHILDREN("children", "children, who are added to the adults"),
    INFANTS("infants", "infants, who are added to the adults"),
    NIGHTS("nights", "the nights, which stand for a missing check-out"),
    PERIOD("period", "the check-in and the check-out"),
    START_TIME("checkInTime", "the time of day of the check-in"),
    END_TIME("checkOutTime", "the time of day of the check-out"),
    LISTING("listing", "the listing, which the option units looks up"),
    ROW_TYPE("rowType", "the kind of row, which may say that it is no stay"),
    CANCELLED("cancelled", "whether the stay was cancelled"),
    POST_CODE_AND_NAME("postCodeAndName", "the dwelling's postcode and town");

    private final String key;
    private final String meaning;

    Column(String key, String meaning) {
        this.key = key;
        this.meaning = meaning;
    }

    public String key() {
        return key;
    }

    /** To follow "Read as". */
    public String meaning() {
        return meaning;
    }

    public boolean isRequired() {
        return switch (this) {
            case AREA_ID, URL, REGISTRATION_NUMBER, THOROUGHFARE, POST_CODE, POST_NAME, START, END -> true;
            default -> false;
        };
    }

    /** Whether several columns of a file may stand for it. */
    public boolean repeats() {
        return this == LISTING || this == ROW_TYPE || this == CHILDREN;
    }

    public boolean isTime() {
        return this == START || this == END;
    }

    public boolean isDay() {
        return this == STATUS_SINCE || this == VALID_FROM || this == VALID_UNTIL;
    }

    public boolean isOfAddress() {
        return this == POST_CODE_AND_NAME || "address".equals(parent());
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
