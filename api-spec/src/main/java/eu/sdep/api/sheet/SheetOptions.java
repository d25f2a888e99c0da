package eu.sdep.api.sheet;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Choices;
import eu.sdep.api.input.TextRule;
import java.nio.charset.Charset;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * The form fields of an import, as they were sent. A blank one counts as absent.
 *
 * @param zone of the times that name none
 * @param areaId fills the rows without one
 * @param mapping a JSON object from the file's headings to column names
 * @param kind absent from the options that the first release stored, which are those of activities
 */
public record SheetOptions(
        ZoneId zone,
        @Nullable String areaId,
        @Nullable String mapping,
        @Nullable String dateOrder,
        @Nullable String encoding,
        SheetKind kind) {
    public SheetOptions {
        kind = requireNonNullElse(kind, SheetKind.ACTIVITIES);
        areaId = given(areaId);
        mapping = given(mapping);
        dateOrder = given(dateOrder);
        encoding = given(encoding);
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
            throw Refused.body(FieldError.at(
                    "encoding", "value_error", "must name a character set, such as utf-8 or windows-1252"));
        }
        ColumnNames.check(kind, mapping);
    }

    /** For activities. */
    public SheetOptions(
            ZoneId zone,
            @Nullable String areaId,
            @Nullable String mapping,
            @Nullable String dateOrder,
            @Nullable String encoding) {
        this(zone, areaId, mapping, dateOrder, encoding, SheetKind.ACTIVITIES);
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
