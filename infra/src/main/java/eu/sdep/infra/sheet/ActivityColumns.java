package eu.sdep.infra.sheet;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.input.Checked;
import eu.sdep.api.input.Item;
import eu.sdep.api.input.Timestamps;
import eu.sdep.api.model.ActivityVersion;
import eu.sdep.api.model.Submission;
import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.api.v1.V1BulkRequest;
import eu.sdep.events.Address;
import eu.sdep.events.Dwelling;
import eu.sdep.events.Guests;
import eu.sdep.formats.sheet.QuotedText;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The columns of an export. {@link RecordSheet} reads such a row back as exactly what was stored. */
public final class ActivityColumns {
    public static final RowForm<Submission> FORM = new RowForm<>(
            SheetKind.ACTIVITIES,
            List.of(
                    "areaName",
                    "competentAuthorityName",
                    "platformId",
                    "platformName",
                    "createdAt",
                    "version",
                    "position",
                    "endedAt",
                    "erased"),
            ActivityColumns::read);

    private static final ActivityReader READER = V1BulkRequest.READER.forFiles(false);
    private static final ActivityReader ANY_COUNTRIES_READER = V1BulkRequest.READER.forFiles(true);

    private ActivityColumns() {}

    private static Checked<Submission> read(JsonNode row, Function<Column, String> cells) {
        boolean anyCountries = QuotedText.isQuoted(cells.apply(Column.COUNTRY_OF_GUESTS));
        Item item = (anyCountries ? ANY_COUNTRIES_READER : READER).read(row);
        return item instanceof Item.Valid valid
                ? Checked.valid(valid.submission())
                : Checked.invalid(((Item.Invalid) item)
                        .errors().stream().map(ActivityColumns::ofCountries).toList());
    }

    /** Words the errors about a list of countries for a cell. */
    private static FieldError ofCountries(FieldError error) {
        List<String> path = error.path();
        String countries = Column.COUNTRY_OF_GUESTS.key();
        if (path.isEmpty()) {
            return FieldError.at(
                    countries,
                    error.code(),
                    "must have one country for each guest; write N/A for one that is not known");
        }
        if (path.size() > 1 && path.get(0).equals(countries)) {
            return FieldError.at(
                    countries,
                    error.code(),
                    "entry " + (Integer.parseInt(path.get(1)) + 1)
                            + " must be a country's name, its ISO 3166-1 code of two or three letters, or N/A");
        }
        return error;
    }

    public static List<String> exportHeaders() {
        return FORM.exportHeaders();
    }

    public static List<@Nullable Object> exportRow(ActivityVersion activity) {
        List<@Nullable Object> row = new ArrayList<>();
        for (Column column : FORM.kind().columns()) {
            row.add(cell(activity, column));
        }
        row.add(activity.area().content().name());
        row.add(activity.area().authority().name());
        row.add(activity.platform().clientId());
        row.add(activity.platform().name());
        row.add(Timestamps.format(activity.version().createdAt()));
        row.add(activity.version().number());
        row.add(activity.version().position());
        row.add(Timestamps.formatOrNull(activity.version().endedAt()));
        row.add(activity.erased() ? "true" : null);
        return row;
    }

    private static @Nullable Object cell(ActivityVersion activity, Column column) {
        return switch (column) {
            case ACTIVITY_ID -> activity.activityId();
            case STATUS -> activity.status().toString();
            case AREA_ID -> activity.area().areaId();
            case COMPETENT_AUTHORITY_ID -> activity.area().authority().clientId();
            case NUMBER_OF_GUESTS -> activity.guests().count();
            case COUNTRY_OF_GUESTS -> countries(activity.guests());
            case START -> start(activity.stay().checkIn());
            case END -> Timestamps.format(activity.stay().checkOut());
            default -> {
                Object value = activity.dwelling() == null ? null : detail(activity.dwelling(), column);
                yield value instanceof String text ? QuotedText.write(text) : value;
            }
        };
    }

    private static @Nullable Object detail(Dwelling dwelling, Column column) {
        Address address = dwelling.address();
        return switch (column) {
            case ACTIVITY_NAME -> dwelling.name();
            case URL -> dwelling.url();
            case REGISTRATION_NUMBER -> dwelling.registration();
            case THOROUGHFARE -> address.street();
            case NUMBER -> address.number();
            case LETTER -> address.letter();
            case ADDITION -> address.addition();
            case POST_CODE -> address.postCode();
            case POST_NAME -> address.town();
            case FULL_ADDRESS -> address.oneLine();
            default -> throw new IllegalArgumentException(column + " is no dwelling detail");
        };
    }

    private static @Nullable String countries(Guests guests) {
        if (guests.countries() == null) {
            return null;
        }
        String codes = String.join(" ", guests.countries());
        return guests.count() == null || guests.count() == guests.countries().size() ? codes : QuotedText.quote(codes);
    }

    /** An import checks the year as it is written. A stay that began too early in UTC is written at +14:00. */
    private static String start(Instant checkIn) {
        return checkIn.atOffset(ZoneOffset.UTC).getYear() < ActivityReader.FIRST_YEAR
                ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(checkIn.atOffset(ZoneOffset.ofHours(14)))
                : Timestamps.format(checkIn);
    }
}
