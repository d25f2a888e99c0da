package eu.sdep.api.input;

import org.jspecify.annotations.Nullable;

/** Every query parameter of every face, as the OpenAPI documents describe it. */
public enum QueryParameter {
    OFFSET("offset", Kind.POSITION, "How many records to skip."),
    V0_LIMIT("limit", Kind.LIMIT, "The most records to return. Without it, all are returned."),
    V1_LIMIT("limit", Kind.LIMIT, "The most records to return; 1000 by default."),
    LIMIT("limit", Kind.LIMIT, "The most items to return; 100 by default."),
    CURSOR("cursor", Kind.TEXT, "The `next` of the page before."),
    AFTER("after", Kind.POSITION, "Only what follows this log position."),
    AFTER_TIME(
            "afterTime",
            Kind.TIME,
            "The `Sdep-Position-Time` that came with that position. It lets the server notice any change of history."),
    CHANGE_TYPES("types", Kind.TEXT, "Only changes of these types, with commas; those of activities by default."),
    AS_OF("asOf", Kind.TEXT, "The register as it stood at this log position, or at this time."),
    VERSION("version", Kind.VERSION, "This version in place of the current one."),
    AREA_ID("areaId", Kind.ID, "Only those of this area."),
    LON("lon", Kind.LONGITUDE, "With `lat`: only the areas that contain this point, in WGS 84."),
    LAT("lat", Kind.LATITUDE, "The latitude that goes with `lon`."),
    PUBLIC_LIST("list", Kind.PUBLIC_LIST, "Where registration applies, or where activity data is collected."),
    PUBLIC_FORMAT("format", Kind.PUBLIC_FORMAT, "JSON in pages, which is the default, or the whole list as GeoJSON."),
    PLATFORM_ID("platformId", Kind.ID, "Only those of this platform."),
    AUTHORITY_ID("competentAuthorityId", Kind.ID, "Only those of this competent authority."),
    STATUS("status", Kind.STATUS, "Only those with this status."),
    CREATED_FROM("createdAtFrom", Kind.TIME, "Only those created at or after this time."),
    CREATED_TO("createdAtTo", Kind.TIME, "Only those created at or before this time."),
    STAY_FROM("stayFrom", Kind.TEXT, "Only stays that end on or after this day, or time."),
    STAY_TO("stayTo", Kind.TEXT, "Only stays that begin on or before this day, or time."),
    REGISTRATION("registrationNumber", Kind.TEXT, "Only this number, whatever its case, spacing and punctuation."),
    SEARCH("q", Kind.TEXT, "An address, or words from one; the best match comes first."),
    INCLUDE("include", Kind.TEXT, "`area`, `platform` or both, with a comma: adds those records."),
    FACETS(
            "facets",
            Kind.TEXT,
            "Any of `areaId`, `platformId`, `competentAuthorityId` and `status`, with commas: adds counts."),
    GROUP_BY(
            "groupBy",
            Kind.TEXT,
            "Any of `month`, `competentAuthorityId`, `areaId`, `platformId` and `country`, with commas."),
    MONTH("month", Kind.TEXT, "The month of check-out, such as `2026-04`."),
    MONTH_FROM("monthFrom", Kind.TEXT, "Only from this month, such as `2026-01`."),
    MONTH_TO("monthTo", Kind.TEXT, "Only up to and including this month."),
    RULE("rule", Kind.TEXT, "Only findings of this rule, such as `night-cap`."),
    YEAR("year", Kind.TEXT, "Only of this calendar year."),
    DWELLING_ID("dwellingId", Kind.TEXT, "Only those of this dwelling."),
    DISMISSED("dismissed", Kind.FLAG, "`true` gives the dismissed findings in place of the others."),
    CASE_STATUS("status", Kind.TEXT, "Only cases that are `open`, `waiting` or `closed`."),
    CASE_ID("caseId", Kind.ID, "Only the orders of this case; for authorities."),
    ORDER_STATUS("status", Kind.TEXT, "Only orders with this status, such as `issued`."),
    OVERDUE("overdue", Kind.FLAG, "Only those that are overdue, or only those that are not."),
    LISTING_STATUS("status", Kind.TEXT, "Only listings that are `pending`, `clear`, `flagged` or `acknowledged`."),
    FLAGS("flags", Kind.TEXT, "Only listings with any of these flags, with commas."),
    SORT("sort", Kind.TEXT, "`newest`, which is the default, or `gravest`."),
    BY("by", Kind.TEXT, "`country` gives a row for each dwelling and country."),
    FORMAT("format", Kind.FORMAT, "`csv` or `xlsx` gives the whole result as a spreadsheet."),
    SHEET_FORMAT("format", Kind.SHEET_FORMAT, "`csv` by default."),
    IMPORT_KIND("kind", Kind.TEXT, "`activities`, which is the default, or `registrations`."),
    EVENT_TYPE("type", Kind.TEXT, "Only events of this type, such as `ActivitySubmitted`."),
    STREAM("stream", Kind.TEXT, "Only events of this stream, such as `activity/PLATFORM/ACTIVITY`."),
    ACTOR("actor", Kind.TEXT, "Only events caused by this client."),
    PROOF_POSITION("position", Kind.POSITION, "The position of the event, from 1."),
    PROOF_SIZE("size", Kind.POSITION, "The size of the checkpoint that the proof leads to."),
    PROOF_FROM("from", Kind.POSITION, "The size of the earlier checkpoint."),
    PROOF_TO("to", Kind.POSITION, "The size of the later checkpoint."),
    CLIENT_ID("clientId", Kind.ID, "Only the requests of this client."),
    REQUEST_ID("requestId", Kind.UUID, "Only the request with this id.");

    public static final int REGISTRY_LIMIT = 100;
    public static final int MAX_LIMIT = 1000;
    public static final int MAX_TEXT_LENGTH = 256;

    public enum Kind {
        POSITION,
        LIMIT,
        VERSION,
        ID,
        UUID,
        LONGITUDE,
        LATITUDE,
        PUBLIC_LIST,
        PUBLIC_FORMAT,
        STATUS,
        FORMAT,
        SHEET_FORMAT,
        FLAG,
        TIME,
        TEXT
    }

    private final String key;
    private final Kind kind;
    private final String description;

    QueryParameter(String key, Kind kind, String description) {
        this.key = key;
        this.kind = kind;
        this.description = description;
    }

    public boolean required() {
        return this == MONTH
                || this == PUBLIC_LIST
                || this == PROOF_POSITION
                || this == PROOF_SIZE
                || this == PROOF_FROM
                || this == PROOF_TO;
    }

    /** The number that counts when the parameter is left out, if there is one. */
    public @Nullable Integer fallback() {
        return switch (this) {
            case OFFSET -> 0;
            case V1_LIMIT -> MAX_LIMIT;
            case LIMIT -> REGISTRY_LIMIT;
            default -> null;
        };
    }

    public String key() {
        return key;
    }

    public Kind kind() {
        return kind;
    }

    public String description() {
        return description;
    }
}
