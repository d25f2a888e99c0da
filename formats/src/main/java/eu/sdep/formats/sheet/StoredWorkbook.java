package eu.sdep.formats.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What is kept of a workbook between passes. Each sheet is parsed once, into a form that is quick to read again. That
 * also lets a row have its links and merged cells, which XLSX and XLS list after the last row.
 */
final class StoredWorkbook {
    private static final int LONGEST_NAME = 255;

    private final long fileSize;
    private final List<Runnable> releases = new ArrayList<>();
    private final List<Reading> readings = new ArrayList<>();
    private final Scratch cells;
    private final Scratch ranges;
    private int sheetCount;
    private int rangeCount;

    private StoredWorkbook(long fileSize) {
        this.fileSize = fileSize;
        cells = newScratch();
        ranges = newScratch();
    }

    /** @param format adds the sheets that have data, in the workbook's order */
    static Readings read(long fileSize, Consumer<StoredWorkbook> format) {
        StoredWorkbook book = new StoredWorkbook(fileSize);
        try {
            format.accept(book);
            if (book.readings.isEmpty()) {
                throw UnreadableSheet.notATable("a workbook without data");
            }
            return new Readings(book.readings, book::release);
        } catch (RuntimeException failure) {
            book.release();
            throw failure;
        }
    }

    /** The name as it is kept. No spreadsheet program allows one that would be cut. */
    static String sheetName(String saved) {
        return saved.substring(0, Math.min(saved.length(), LONGEST_NAME));
    }

    void add(String name, boolean hidden, Supplier<Table> rows) {
        readings.add(new Reading(sheetName(name), hidden, rows));
        if (readings.stream().filter(reading -> !reading.hidden()).count() > SheetLimits.VISIBLE_SHEETS) {
            throw UnreadableSheet.tooLarge("The workbook", SheetLimits.VISIBLE_SHEETS, "visible sheets");
        }
    }

    void addIfFilled(String name, boolean hidden, StoredSheet sheet) {
        if (sheet.hasData()) {
            add(name, hidden, sheet::rows);
        }
    }

    /** Sheets share their storage, so one is filled completely before the next is begun. */
    StoredSheet newSheet() {
        if (++sheetCount > SheetLimits.SHEETS) {
            throw UnreadableSheet.tooLarge("The workbook", SheetLimits.SHEETS, "sheets");
        }
        return new StoredSheet(cells, new SheetRanges(ranges, this::countRange));
    }

    Scratch newScratch() {
        Scratch scratch = new Scratch(fileSize);
        onRelease(scratch::close);
        return scratch;
    }

    /** The caller closes this one. */
    Scratch shortLivedScratch() {
        return new Scratch(fileSize);
    }

    void onRelease(Runnable release) {
        releases.add(release);
    }

    private void countRange() {
        if (++rangeCount > SheetLimits.RANGES) {
            throw UnreadableSheet.tooLarge("The workbook", SheetLimits.RANGES, "links and merged ranges");
        }
    }

    private void release() {
        releases.forEach(Runnable::run);
    }
}
