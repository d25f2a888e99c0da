package eu.sdep.api.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Choices;
import eu.sdep.api.input.JsonBodies;
import eu.sdep.api.input.TextRule;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The form fields of an import, as they were sent. A blank one counts as absent.
 *
 * @param zone of the times that name none
 * @param areaId fills the rows without one
 * @param mapping see {@link Mapping}
 * @param kind absent from the options that the first release stored, which are those of activities
 * @param defaults see {@link GivenCells}, also for {@code units}
 */
public record SheetOptions(
        ZoneId zone,
        @Nullable String areaId,
        @Nullable String mapping,
        @Nullable String dateOrder,
        @Nullable String encoding,
        SheetKind kind,
        @Nullable String sheet,
        @Nullable String defaults,
        @Nullable String units) {
    public static final int LONGEST_SHEET = 128;
    public static final int LONGEST_OBJECT = 65_536;
    public static final int LONGEST_UNITS = 2_000_000;

    public SheetOptions {
        kind = requireNonNullElse(kind, SheetKind.ACTIVITIES);
        areaId = given(areaId);
        mapping = given("mapping", mapping, LONGEST_OBJECT);
        dateOrder = given(dateOrder);
        encoding = given(encoding);
        sheet = given("sheet", sheet, LONGEST_SHEET);
        defaults = given("defaults", defaults, LONGEST_OBJECT);
        units = given("units", units, LONGEST_UNITS);
        FieldError wrongArea = areaId == null ? null : TextRule.V1_ID.check("areaId", areaId);
        if (wrongArea != null) {
            throw Refused.body(wrongArea);
        }
        if (areaId != null && !kind.columns().contains(Column.AREA_ID)) {
            throw Refused.body(FieldError.at("areaId", "extra_forbidden", "is no option for " + kind));
        }
        if (dateOrder != null && DateOrder.named(dateOrder) == null) {
            throw Refused.body(Choices.refusal("dateOrder", DateOrder.class));
        }
        if (encoding != null && !isCharset(encoding)) {
            throw refusal("encoding", "must name a character set, such as utf-8 or windows-1252");
        }
    }

    /** For activities. */
    public SheetOptions(
            ZoneId zone,
            @Nullable String areaId,
            @Nullable String mapping,
            @Nullable String dateOrder,
            @Nullable String encoding) {
        this(zone, areaId, mapping, dateOrder, encoding, SheetKind.ACTIVITIES, null, null, null);
    }

    /** Refuses the options if one of their JSON objects cannot be used. */
    public SheetOptions checked() {
        readMapping();
        readGivenCells();
        return this;
    }

    /** The saved area and mapping count wherever none is given. */
    public SheetOptions orSaved(SheetOptions saved) {
        return new SheetOptions(
                zone,
                areaId == null ? saved.areaId : areaId,
                mapping == null ? saved.mapping : mapping,
                dateOrder,
                encoding,
                kind,
                sheet,
                defaults,
                units);
    }

    /**
     * The other saved options count only for a file that fails without them, since they may be meant for another kind of file.
     *
     * @param cause the code of that failure
     * @return these options if nothing that is saved can help
     */
    public SheetOptions mendedBy(SheetOptions saved, String cause) {
        return switch (cause) {
            case "missing-columns" ->
                defaults == null && units == null ? withGivenCells(saved.defaults, saved.units) : this;
            case "ambiguous-dates" ->
                new SheetOptions(
                        zone,
                        areaId,
                        mapping,
                        dateOrder == null ? saved.dateOrder : dateOrder,
                        encoding,
                        kind,
                        sheet,
                        defaults,
                        units);
            case "ambiguous-encoding" ->
                new SheetOptions(zone, areaId, mapping, dateOrder, saved.encoding, kind, sheet, defaults, units);
            default -> this;
        };
    }

    public SheetOptions withGivenCells(@Nullable String otherDefaults, @Nullable String otherUnits) {
        return new SheetOptions(zone, areaId, mapping, dateOrder, encoding, kind, sheet, otherDefaults, otherUnits);
    }

    public Mapping readMapping() {
        return new Mapping(kind, mapping);
    }

    public GivenCells readGivenCells() {
        return new GivenCells(kind, defaults, units);
    }

    @Override
    public String toString() {
        return "SheetOptions[" + kind + "]";
    }

    static JsonNode object(String option, String json, String form) {
        try {
            return JsonBodies.readLargeObject(new ByteArrayInputStream(json.getBytes(UTF_8)));
        } catch (Refused notAnObject) {
            throw refusal(option, "must be a JSON object " + form);
        }
    }

    static Refused refusal(String option, String message) {
        return Refused.body(FieldError.at(option, "value_error", message));
    }

    private static @Nullable String given(String option, @Nullable String field, int longest) {
        if (field != null && field.length() > longest) {
            throw Refused.body(
                    FieldError.at(option, "string_too_long", "must have at most " + longest + " characters"));
        }
        return given(field);
    }

    private static @Nullable String given(@Nullable String field) {
        return field == null || field.isBlank() ? null : field.strip();
    }

    private static boolean isCharset(String name) {
        try {
            return Charset.isSupported(name);
        } catch (IllegalArgumentException malformedName) {
            return false;
        }
    }
}
