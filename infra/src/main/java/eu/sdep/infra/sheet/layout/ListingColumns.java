package eu.sdep.infra.sheet.layout;

import static java.util.Comparator.comparingLong;

import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.Heading.Treatment;
import eu.sdep.infra.sheet.typed.TypedCount;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Finds the columns in which the option {@code units} looks for a listing's name. */
record ListingColumns(
        Header header, Sample sample, Wanted wanted, Map<Integer, Claim> chosen, Map<Integer, Treatment> treatments) {
    private static final int LONGEST_COUNT = 2;

    /** The column with most hits first. If no listing's column has a hit, another may. */
    List<Integer> find() {
        ToLongFunction<Integer> hits = index -> sample.filled(index).stream()
                .filter(cell -> wanted.given().unit(cell.text()) != null)
                .count();
        List<Integer> columns = chosen.values().stream()
                .filter(claim -> claim.column() == Column.LISTING || claim.column() == Column.ACTIVITY_NAME)
                .map(Claim::index)
                .toList();
        if (wanted.given().hasUnits() && columns.stream().allMatch(index -> hits.applyAsLong(index) == 0)) {
            List<Integer> others = IntStream.range(0, header.width())
                    .boxed()
                    .filter(index -> mayNameListings(index)
                            && hits.applyAsLong(index) * 2
                                    >= Math.max(1, sample.filled(index).size()))
                    .toList();
            columns = others.isEmpty() ? columns : others;
        }
        return columns.stream().sorted(comparingLong(hits).reversed()).toList();
    }

    private boolean mayNameListings(int index) {
        Claim claim = chosen.get(index);
        // A count of pets or of rooms would match listings that are called 1 and 2.
        if (sample.mostly(index, cell -> cell.text().length() <= LONGEST_COUNT && TypedCount.isDigits(cell.text()))
                || header.namesAGuest(index)) {
            return false;
        }
        return claim == null
                ? !header.isMapped(index) && treatments.get(index) != Treatment.COUNTER
                : Set.of(Column.REGISTRATION_NUMBER, Column.URL, Column.FULL_ADDRESS, Column.ROW_TYPE)
                        .contains(claim.column());
    }
}
