package eu.sdep.infra.sheet;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.sheet.Column;
import eu.sdep.formats.sheet.Cell;
import eu.sdep.formats.sheet.QuotedText;
import eu.sdep.formats.sheet.Table;
import eu.sdep.infra.sheet.layout.Layout;
import eu.sdep.infra.sheet.typed.TypedCount;
import eu.sdep.infra.sheet.typed.TypedCountries;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads how many guests a stay had, and where they live. */
record GuestCells(Layout layout) {
    private static final Pattern GROUP =
            Pattern.compile("(\\d{1,3}) ?(\\p{L}[\\p{L}'.]*+)(?: ?(?:[,+&]|\\p{L}{1,3} ) ?(?=\\d))?");
    private static final List<Column> AGES = List.of(Column.ADULTS, Column.CHILDREN, Column.INFANTS);

    void take(Table.Row row, Draft draft) {
        String total = draft.text(Column.NUMBER_OF_GUESTS);
        boolean fromFile = !layout.cell(row, Column.NUMBER_OF_GUESTS).isEmpty();
        if (!fromFile && !layout.cell(row, Column.ADULTS).isEmpty()) {
            addUp(row, draft);
        } else if (!total.isEmpty()) {
            Integer count = TypedCount.isDigits(total) ? null : count(total);
            draft.settle(Column.NUMBER_OF_GUESTS, count == null ? total : count.toString());
            if (total.chars().noneMatch(Character::isDigit)) {
                // It may be a guest's name.
                draft.show(Column.NUMBER_OF_GUESTS, "?");
            }
        }
        takeCountries(draft);
    }

    private void addUp(Table.Row row, Draft draft) {
        int sum = 0;
        for (Cell cell :
                AGES.stream().flatMap(age -> layout.cells(row, age).stream()).toList()) {
            Integer count = cell.isEmpty() || cell.text().matches("[-–]") ? Integer.valueOf(0) : count(cell.text());
            if (count == null) {
                draft.refuse(
                        Column.NUMBER_OF_GUESTS,
                        "cannot be added up: adults, children and infants must be whole numbers");
                draft.show(Column.NUMBER_OF_GUESTS, "?");
                return;
            }
            sum += count;
        }
        if (sum > 0) {
            draft.settle(Column.NUMBER_OF_GUESTS, Integer.toString(sum));
        }
    }

    /** Also "2 adults, 1 child", but not "2 adults, 1 dog". */
    private static @Nullable Integer count(String text) {
        if (text.chars().noneMatch(Character::isLetter)) {
            return TypedCount.parse(text);
        }
        Matcher group = GROUP.matcher(text);
        int sum = 0;
        for (int at = 0; at < text.length(); at = group.end()) {
            if (!group.region(at, text.length()).lookingAt()
                    || Stream.concat(AGES.stream(), Stream.of(Column.NUMBER_OF_GUESTS))
                            .noneMatch(age -> Layout.means(group.group(2), age))) {
                return null;
            }
            sum += Integer.parseInt(group.group(1));
        }
        return sum;
    }

    /** Booking systems know only the country of the person who booked. Under our own heading each guest needs one. */
    private void takeCountries(Draft draft) {
        String typed = draft.text(Column.COUNTRY_OF_GUESTS);
        boolean strict = layout.hasOwnName(Column.COUNTRY_OF_GUESTS);
        if (typed.isEmpty() || (!strict && typed.matches("[-–?]"))) {
            return;
        }
        List<String> codes = TypedCountries.codes(QuotedText.read(typed));
        String count = requireNonNullElse(draft.value(Column.NUMBER_OF_GUESTS), "");
        if (codes.size() == 1
                && !strict
                && !QuotedText.isQuoted(typed)
                && TypedCountries.areKnown(typed)
                && TypedCount.isDigits(count)
                && count.length() <= 4) {
            codes = Collections.nCopies(
                    Math.max(1, Math.min(Integer.parseInt(count), ActivityReader.MAX_GUESTS)), codes.get(0));
            draft.show(Column.COUNTRY_OF_GUESTS, String.join(" ", codes));
        }
        draft.accept(Column.COUNTRY_OF_GUESTS, String.join(" ", codes));
    }
}
