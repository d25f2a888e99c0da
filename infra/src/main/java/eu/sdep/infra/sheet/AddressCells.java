package eu.sdep.infra.sheet;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.sheet.Column;
import eu.sdep.events.Address;
import eu.sdep.formats.sheet.Cell;
import eu.sdep.formats.sheet.QuotedText;
import eu.sdep.formats.sheet.Table;
import eu.sdep.infra.sheet.layout.Layout;
import eu.sdep.infra.sheet.typed.AddressLine;
import eu.sdep.infra.sheet.typed.HouseNumber;
import eu.sdep.infra.sheet.typed.PostCodes;
import eu.sdep.infra.sheet.typed.TypedCount;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the address of a row, from its parts or from one line. */
final class AddressCells {
    private static final int LINES_REMEMBERED = 10_000;
    private static final Pattern POST_CODE_SPACING = Pattern.compile("[\\s\\p{Z}\\p{Pd}]");

    private final Layout layout;
    private final Conventions file;

    /** A dwelling has many stays, and taking its address apart costs more than all the rest of a row. */
    private final Map<Line, AddressLine> lines = new HashMap<>();

    private record Line(String text, boolean withPlace) {}

    AddressCells(Layout layout, Conventions file) {
        this.layout = layout;
        this.file = file;
    }

    /** Takes apart the cells that hold several parts. Runs before the options fill what is still missing. */
    void split(Table.Row row, Draft draft) {
        Cell place = layout.cell(row, Column.POST_CODE_AND_NAME);
        if (!place.isEmpty()) {
            AddressLine parts = AddressLine.ofPlace(place.text());
            draft.fill(Column.POST_CODE, parts.postCode());
            draft.fill(Column.POST_NAME, parts.town());
        }
        if (layout.isInferred(Column.THOROUGHFARE) && !layout.has(Column.NUMBER)) {
            AddressLine parts = AddressLine.ofStreet(draft.text(Column.THOROUGHFARE), "", "");
            draft.clear(Column.THOROUGHFARE);
            draft.fill(Column.THOROUGHFARE, parts.street());
            draft.fill(Column.NUMBER, parts.house());
        }
        splitLine(draft);
    }

    void splitLine(Draft draft) {
        String line = draft.text(Column.FULL_ADDRESS);
        if (line.isEmpty() || !draft.cell(Column.THOROUGHFARE).isEmpty() || QuotedText.isDamaged(line)) {
            return;
        }
        if (lines.size() == LINES_REMEMBERED) {
            lines.clear();
        }
        var key = new Line(line, draft.cell(Column.POST_CODE).isEmpty());
        AddressLine parts = line.length() > AddressLine.LONGEST
                ? AddressLine.parse(line, false)
                : lines.computeIfAbsent(key, each -> AddressLine.parse(each.text(), each.withPlace()));
        String town = draft.text(Column.POST_NAME);
        if (parts.town().isEmpty()) {
            // It is not the whole address, so one is composed of the parts.
            draft.clear(Column.FULL_ADDRESS);
            int comma = line.lastIndexOf(',');
            if (comma > 0 && line.substring(comma + 1).strip().equalsIgnoreCase(town)) {
                parts = AddressLine.ofStreet(line.substring(0, comma), "", "");
            }
        }
        draft.fill(Column.THOROUGHFARE, parts.street());
        draft.fill(Column.NUMBER, parts.house());
        draft.fill(Column.POST_CODE, parts.postCode());
        draft.fill(Column.POST_NAME, parts.town());
    }

    void takePostCode(Draft draft) {
        Cell cell = draft.cell(Column.POST_CODE);
        String text = cell.text();
        boolean lostAZero = !file.asStored()
                && TypedCount.isDigits(text)
                && !text.startsWith("0")
                && ((cell.kind() != Cell.Kind.TEXT && text.length() < file.postCodeDigits())
                        || (text.length() == 4
                                && PostCodes.lostAZero(
                                        text, draft.text(Column.THOROUGHFARE), draft.text(Column.POST_NAME))));
        if (lostAZero) {
            draft.refuse(
                    Column.POST_CODE,
                    "seems to have lost a leading zero as a number; add the zero, or put the postcode in double quotes if it is right");
        } else {
            draft.accept(
                    Column.POST_CODE,
                    POST_CODE_SPACING.matcher(RowReader.unquoted(text)).replaceAll(""));
        }
    }

    /** Runs when the other parts have their values. */
    static void takeHouseNumber(Draft draft) {
        String typed = HouseNumber.withoutLabel(QuotedText.read(draft.text(Column.NUMBER)));
        if (TypedCount.isDigits(typed)) {
            draft.accept(Column.NUMBER, typed);
            return;
        }
        String afterNone = HouseNumber.afterNone(typed);
        HouseNumber parts = HouseNumber.parse(typed);
        var designator = new StringBuilder(typed);
        if (afterNone != null) {
            merge(draft, Column.ADDITION, afterNone.isEmpty() ? null : afterNone, designator);
        } else if (parts == null) {
            draft.accept(Column.NUMBER, typed);
        } else {
            draft.accept(Column.NUMBER, parts.number());
            merge(draft, Column.LETTER, parts.letter(), designator);
            merge(draft, Column.ADDITION, parts.addition(), designator);
            Function<Column, String> value = column -> requireNonNullElse(draft.value(column), "");
            var asTyped = new Address(
                    value.apply(Column.THOROUGHFARE),
                    null,
                    null,
                    designator.toString(),
                    value.apply(Column.POST_CODE),
                    value.apply(Column.POST_NAME),
                    null);
            draft.accept(Column.FULL_ADDRESS, requireNonNullElse(draft.value(Column.FULL_ADDRESS), asTyped.oneLine()));
        }
    }

    private static void merge(Draft draft, Column column, @Nullable String part, StringBuilder designator) {
        String own = draft.value(column);
        if (part == null) {
            if (own != null) {
                designator.append(' ').append(own);
            }
        } else if (own == null) {
            draft.accept(column, part);
        } else if (!own.equalsIgnoreCase(part)) {
            draft.refuse(column, "differs from what follows the digits in " + Column.NUMBER.key() + "; give it once");
        }
    }
}
