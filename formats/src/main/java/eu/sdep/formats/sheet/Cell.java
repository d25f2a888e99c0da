package eu.sdep.formats.sheet;

import org.jspecify.annotations.Nullable;

/**
 * One cell, without its outer spaces and without the guard that a CSV export gave it.
 *
 * @param link where the cell leads when it is clicked
 */
public record Cell(String text, Kind kind, @Nullable String link) {
    public enum Kind {
        /** From CSV, which does not say what a spreadsheet took it for. */
        UNTYPED,
        TEXT,
        NUMBER,
        /** The text is the local date and time in ISO form. */
        DATE
    }

    static final Cell EMPTY = new Cell("", Kind.TEXT);

    public Cell(String text, Kind kind) {
        this(text, kind, null);
    }

    public static Cell of(String saved, Kind kind) {
        if (saved.length() > SheetLimits.CELL_CHARACTERS) {
            throw UnreadableSheet.tooLarge("A cell", SheetLimits.CELL_CHARACTERS, "characters");
        }
        return saved.isEmpty() ? EMPTY : new Cell(QuotedText.trim(FormulaGuard.remove(saved)), kind);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }
}
