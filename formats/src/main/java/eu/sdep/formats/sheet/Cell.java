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
        /** The text is the local date and time in ISO form. A time of day alone is on 1899-12-30. */
        DATE
    }

    public static final Cell EMPTY = new Cell("", Kind.TEXT);

    /** Stands for any error without a name of its own, and for a formula that was never calculated. */
    static final Cell ERROR = new Cell("#VALUE!", Kind.TEXT);

    public Cell(String text, Kind kind) {
        this(text, kind, null);
    }

    public static Cell of(String saved, Kind kind) {
        if (saved.length() > SheetLimits.CELL_CHARACTERS) {
            throw UnreadableSheet.tooLarge("A cell", SheetLimits.CELL_CHARACTERS, "characters");
        }
        return saved.isEmpty() ? EMPTY : new Cell(QuotedText.trim(FormulaGuard.remove(saved)), kind);
    }

    /** @param saved as XML writes it */
    static Cell ofBoolean(String saved) {
        return of(!saved.equals("0") && !saved.equalsIgnoreCase("false"));
    }

    static Cell of(boolean value) {
        return new Cell(value ? "TRUE" : "FALSE", Kind.TEXT);
    }

    static Cell error(String name) {
        return name.startsWith("#") && QuotedText.isDamaged(name) ? new Cell(name, Kind.TEXT) : ERROR;
    }

    /** A target that begins with {@code #} is a place in the same workbook. */
    static boolean isLink(String target) {
        return !target.isBlank() && !target.startsWith("#") && target.length() <= SheetLimits.LINK_CHARACTERS;
    }

    /** An empty cell shows no link, so it gets none. */
    Cell linkedTo(@Nullable String target) {
        return target == null || isEmpty() || !isLink(target) ? this : new Cell(text, kind, target.strip());
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }
}
