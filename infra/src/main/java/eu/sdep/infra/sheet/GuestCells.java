package eu.sdep.infra.sheet;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.input.ActivityReader;
import eu.sdep.api.sheet.Column;
import eu.sdep.formats.sheet.Cell;
import eu.sdep.formats.sheet.QuotedText;
import eu.sdep.formats.sheet.Table;
import eu.sdep.infra.sheet.layout.GuestCount;
import eu.sdep.infra.sheet.layout.Layout;
import eu.sdep.infra.sheet.typed.TypedCount;
import eu.sdep.infra.sheet.typed.TypedCountries;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Reads how many guests a stay had, and where they live. */
record GuestCells(Layout layout) {

    private static final Set<String> NOTHING = Set.of("-", "–");
    private static final int LONGEST_COUNT = 5;
    private static final List<Column> AGES = List.of(Column.ADULTS, Column.CHILDREN, Column.INFANTS);

    void take(Table.Row row, Draft draft) {
        String total = draft.text(Column.NUMBER_OF_GUESTS);
        boolean fromFile = !layout.cell(row, Column.NUMBER_OF_GUESTS).isEmpty();
        if (!fromFile && !layout.cell(row, Column.ADULTS).isEmpty()) {
            addUp(row, draft);
        } else if (!total.isEmpty()) {
            Integer count = TypedCount.isDigits(total) ? null : GuestCount.parse(total);
            draft.settle(Column.NUMBER_OF_GUESTS, count == null ? total : count.toString());
            if (count == null
                    && (total.length() > LONGEST_COUNT || total.chars().anyMatch(Character::isLetter))) {
                // It may be a guest's name or phone.
                draft.show(Column.NUMBER_OF_GUESTS, "?");
            }
        }
        takeCountries(draft);
    }

    private void addUp(Table.Row row, Draft draft) {
        int sum = 0;
        for (Cell cell :
                AGES.stream().flatMap(age -> layout.cells(row, age).stream()).toList()) {
            Integer count = cell.isEmpty() || NOTHING.contains(cell.text())
                    ? Integer.valueOf(0)
                    : GuestCount.parse(cell.text());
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

    /** Booking systems know only the country of the person who booked. Under our own heading each guest needs one. */
    private void takeCountries(Draft draft) {
        String typed = draft.text(Column.COUNTRY_OF_GUESTS);
        boolean strict = layout.hasOwnName(Column.COUNTRY_OF_GUESTS);
        if (typed.isEmpty() || (!strict && NOTHING.contains(typed))) {
            return;
        }
        if (!strict && TypedCountries.isDoubtful(typed, layout.languages())) {
            draft.refuse(Column.COUNTRY_OF_GUESTS, "is a code that can mean two countries; write the country's name");
        }
        List<String> codes = TypedCountries.codes(QuotedText.read(typed));
        String count = requireNonNullElse(draft.value(Column.NUMBER_OF_GUESTS), "");
        if (codes.size() == 1
                && !strict
                && typed.chars().noneMatch(Character::isDigit)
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
