package eu.sdep.formats.sheet;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A cell as its workbook saved it.
 *
 * @param blankResult a formula's zero or empty text, which a library also saves when it calculates nothing
 */
record SavedCell(Cell cell, boolean blankResult) {
    static final SavedCell EMPTY = of(Cell.EMPTY);

    private static final Cell.Kind[] KINDS = Cell.Kind.values();
    private static final int KIND = 7;
    private static final int LINKED = 8;
    private static final int BLANK_RESULT = 16;

    static SavedCell of(Cell cell) {
        return new SavedCell(cell, false);
    }

    /** @param result {@link Cell#ERROR} if none was saved */
    static SavedCell ofFormula(Cell result, boolean blank, @Nullable LinkFormula link) {
        return link == null
                ? new SavedCell(result, blank)
                : new SavedCell(link.cell(result), blank && link.label() == null);
    }

    boolean isEmpty() {
        return cell.isEmpty() && !blankResult;
    }

    void write(Scratch to) {
        String link = cell.link();
        to.putByte(cell.kind().ordinal() | (link == null ? 0 : LINKED) | (blankResult ? BLANK_RESULT : 0));
        to.putText(cell.text());
        if (link != null) {
            to.putText(link);
        }
    }

    static SavedCell read(ByteBuffer from) {
        int marks = from.get();
        String text = Scratch.text(from);
        String link = (marks & LINKED) == 0 ? null : Scratch.text(from);
        return new SavedCell(new Cell(text, KINDS[marks & KIND], link), (marks & BLANK_RESULT) != 0);
    }
}
