package eu.sdep.command.imports;

import static java.util.Comparator.comparingLong;

import eu.sdep.command.register.NumberPrint;
import eu.sdep.infra.sheet.RecordSheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * Finds the rows that a later row of the same file replaces. Storing both would add two versions each time that the file
 * is uploaded.
 */
final class DuplicateRows {
    /** Only for the rows that are replaced. */
    private final Map<Long, Long> winners = new HashMap<>();

    private record Printed<P>(long row, P print) {}

    private DuplicateRows() {}

    /**
     * @param print what tells a record from others; a million of them are in memory at once
     * @param key is equal for all prints that may be of the same record
     */
    static <T, P> DuplicateRows of(
            RecordSheet<T> sheet, Function<T, P> print, ToLongFunction<P> key, BiPredicate<P, P> same) {
        if (sheet.idsAreDistinct()) {
            return new DuplicateRows();
        }
        List<Printed<P>> rows = new ArrayList<>();
        sheet.read(row -> {
            T value = row.item().value();
            if (value != null) {
                rows.add(new Printed<>(row.number(), print.apply(value)));
            }
        });
        // The sort is stable, so going backwards meets the last row of each key first.
        rows.sort(comparingLong(row -> key.applyAsLong(row.print())));
        var duplicates = new DuplicateRows();
        List<Printed<P>> taken = new ArrayList<>();
        for (int i = rows.size() - 1; i >= 0; i--) {
            Printed<P> row = rows.remove(i);
            taken.removeIf(later -> key.applyAsLong(later.print()) != key.applyAsLong(row.print()));
            Optional<Printed<P>> winner = taken.stream()
                    .filter(later -> same.test(later.print(), row.print()))
                    .findFirst();
            if (winner.isPresent()) {
                duplicates.winners.put(row.row(), winner.get().row());
            } else if (taken.size() < NumberPrint.MAX_WITH_ONE_KEY) {
                taken.add(row);
            }
        }
        return duplicates;
    }

    /** The row that counts for the record of this row. */
    long winner(long row) {
        return winners.getOrDefault(row, row);
    }
}
