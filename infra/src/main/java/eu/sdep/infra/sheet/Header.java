package eu.sdep.infra.sheet;

import eu.sdep.api.input.TextRule;
import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.ColumnNames;
import eu.sdep.api.sheet.Heading;
import eu.sdep.formats.sheet.Cell;
import eu.sdep.formats.sheet.SheetLimits;
import eu.sdep.formats.sheet.Table;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row taken as the names of the columns. */
final class Header {
    /** A row with digits or a URL may hold dwelling details, so it is never shown as the headings. */
    private static final Pattern DATA = Pattern.compile("://|\\d{3}|^\\d");

    private final Table.Row row;
    private final Map<Column, Integer> places = new EnumMap<>(Column.class);
    private final Set<Column> doubled = EnumSet.noneOf(Column.class);
    private final List<Column> missing;

    Header(Table.Row row, ColumnNames names, boolean hasDefaultArea) {
        this.row = row;
        Map<Column, ColumnNames.Claim> claims = new EnumMap<>(Column.class);
        for (int index = 0; index < row.cells().size(); index++) {
            ColumnNames.Match match = names.match(row.cell(index).text());
            if (match == null) {
                continue;
            }
            ColumnNames.Claim held = claims.get(match.column());
            if (held == match.claim()) {
                doubled.add(match.column());
            } else if (held == null || match.claim().compareTo(held) < 0) {
                claims.put(match.column(), match.claim());
                places.put(match.column(), index);
                doubled.remove(match.column());
            }
        }
        missing = names.kind().columns().stream()
                .filter(column -> column.isRequired() && !places.containsKey(column))
                .filter(column -> column != Column.AREA_ID || !hasDefaultArea)
                .toList();
    }

    boolean isComplete() {
        return missing.isEmpty();
    }

    /** When no row is a complete header, the error describes the best one. */
    boolean isBetterThan(@Nullable Header other) {
        if (other == null) {
            return true;
        }
        if (looksLikeData() != other.looksLikeData()
                && Math.max(places.size(), other.places.size()) < 3
                && Math.min(width(), other.width()) > 2) {
            return other.looksLikeData();
        }
        return places.size() != other.places.size() ? places.size() > other.places.size() : width() > other.width();
    }

    SheetFailure missingColumns() {
        return new SheetFailure(
                "missing-columns",
                "No row among the first " + SheetLimits.ROWS_TO_HEADER + " names all required columns. Missing: "
                        + keys(missing) + ". Name them so, or give the option mapping"
                        + (missing.contains(Column.AREA_ID) ? "; the option areaId stands in for that column." : "."),
                looksLikeData() && places.size() < 3 ? List.of() : headings());
    }

    void requireNoDoubles() {
        if (!doubled.isEmpty()) {
            throw new SheetFailure(
                    "duplicate-columns",
                    "More than one column of row " + row.number() + " stands for " + keys(doubled)
                            + ". Keep one, or choose with the option mapping.",
                    headings());
        }
    }

    List<Heading> headings() {
        Column[] columns = new Column[width()];
        places.forEach((column, index) -> columns[index] = column);
        return IntStream.range(0, width())
                .mapToObj(index -> new Heading(storable(row.cell(index).text()), columns[index]))
                .toList();
    }

    long number() {
        return row.number();
    }

    int width() {
        return row.cells().size();
    }

    Cell cell(Table.Row data, Column column) {
        return data.cell(places.getOrDefault(column, -1));
    }

    /** A file that was joined from several files has its header several times. */
    boolean isRepeatedBy(Table.Row data) {
        return data.cell(0).text().equals(row.cell(0).text()) && data.texts().equals(row.texts());
    }

    boolean isOfAnExport(RowForm<?> form) {
        return row.texts().containsAll(form.readOnly());
    }

    private boolean looksLikeData() {
        return row.texts().stream().anyMatch(text -> DATA.matcher(text).find());
    }

    private static String storable(String text) {
        return TextRule.isStorable(text) ? text : "";
    }

    private static String keys(Collection<Column> columns) {
        return columns.stream().map(Column::key).collect(Collectors.joining(", "));
    }
}
