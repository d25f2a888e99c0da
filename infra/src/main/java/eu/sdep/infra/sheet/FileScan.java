package eu.sdep.infra.sheet;

import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.DateOrder;
import eu.sdep.formats.sheet.Cell;
import eu.sdep.formats.sheet.SheetLimits;
import eu.sdep.formats.sheet.Table;
import eu.sdep.formats.sheet.TypedTime;
import eu.sdep.formats.sheet.UnreadableSheet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A first pass over the whole file. It finds whether days or months come first, and how long its codes are. */
final class FileScan {
    private final Header header;
    private final boolean export;
    private final List<Column> dates;
    private long rows;
    private long characters;
    private long dayFirstRow;
    private long monthFirstRow;
    private long eitherRow;
    private boolean swappableDateCell;
    private boolean fixedDateCell;
    private boolean fiveDigitPostCodes;
    private int municipalityDigits;

    FileScan(Header header, RowForm<?> form) {
        this.header = header;
        this.export = header.isOfAnExport(form);
        this.dates = form.kind().columns().stream()
                .filter(column -> column.isTime() || column.isDay())
                .toList();
    }

    void add(Table.Row row) {
        if (++rows > SheetLimits.ROWS) {
            throw UnreadableSheet.tooLarge("The file", SheetLimits.ROWS, "rows");
        }
        for (Cell cell : row.cells()) {
            characters += cell.text().length();
        }
        if (characters > SheetLimits.CHARACTERS) {
            throw UnreadableSheet.tooLarge("The file", SheetLimits.CHARACTERS, "characters");
        }
        dates.forEach(column -> note(header.cell(row, column), row.number()));
        String municipality = header.cell(row, Column.MUNICIPALITY).text();
        municipalityDigits = Math.max(municipalityDigits, RowReader.isDigits(municipality) ? municipality.length() : 0);
        String postCode = header.cell(row, Column.POST_CODE).text();
        fiveDigitPostCodes |= postCode.length() == 5 && RowReader.isDigits(postCode) && !postCode.startsWith("0");
    }

    long rows() {
        return rows;
    }

    /** A code of fewer digits has probably lost a leading zero. An export holds them as they were stored. */
    Map<Column, Integer> fewestDigits() {
        return export
                ? Map.of()
                : Map.of(Column.POST_CODE, fiveDigitPostCodes ? 5 : 4, Column.MUNICIPALITY, municipalityDigits);
    }

    DateOrder dateOrder(@Nullable DateOrder given) {
        if (given != null) {
            return given;
        }
        if (dayFirstRow > 0 && monthFirstRow > 0) {
            throw doubt("Row " + dayFirstRow + " has a date with the day first, and row " + monthFirstRow
                    + " one with the month first.");
        }
        if (dayFirstRow == 0 && monthFirstRow == 0 && eitherRow > 0) {
            throw doubt("A date in row " + eitherRow
                    + " can be read with the day or the month first, and no date in the file settles which.");
        }
        // A spreadsheet set to the other order swaps the dates that it can read, and leaves the rest as text.
        if (dayFirstRow + monthFirstRow > 0 && eitherRow == 0 && swappableDateCell && !fixedDateCell) {
            throw new UnreadableSheet(
                    "ambiguous-dates",
                    "Dates after the 12th are text, as in row " + (dayFirstRow + monthFirstRow)
                            + ", and the others are real dates, so the spreadsheet may have swapped their day and month. Check them; if they are right, give the option dateOrder (dmy or mdy) for the text.");
        }
        return monthFirstRow > 0 ? DateOrder.MDY : DateOrder.DMY;
    }

    private void note(Cell cell, long row) {
        if (cell.kind() == Cell.Kind.DATE && !fixedDateCell) {
            TypedTime real = TypedTime.parse(cell.text());
            fixedDateCell = real != null && real.first() > 12;
            swappableDateCell |= real != null && real.first() != real.second();
        }
        boolean yearFirst =
                cell.text().length() > 4 && RowReader.isDigits(cell.text().substring(0, 4));
        TypedTime time = yearFirst ? null : TypedTime.parse(cell.text());
        if (time == null || time.ordered() || time.first() == time.second()) {
            return;
        }
        boolean dayFirst = time.date(true) != null;
        boolean monthFirst = time.date(false) != null;
        if (dayFirst && monthFirst) {
            eitherRow = eitherRow == 0 ? row : eitherRow;
        } else if (dayFirst && dayFirstRow == 0) {
            dayFirstRow = row;
        } else if (monthFirst && monthFirstRow == 0) {
            monthFirstRow = row;
        }
    }

    private static UnreadableSheet doubt(String cause) {
        return new UnreadableSheet(
                "ambiguous-dates", cause + " Give the option dateOrder (dmy or mdy), or write dates as 2026-05-04.");
    }
}
