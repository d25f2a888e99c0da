package eu.sdep.formats.sheet;

/** A workbook's numbered texts, which for a million rows outgrow the heap. */
final class SharedStrings {
    private final Scratch texts;
    private final Scratch starts;
    private int count;

    SharedStrings(StoredWorkbook book) {
        texts = book.newScratch();
        starts = book.newScratch();
    }

    void add(String text) {
        if (count++ == SheetLimits.SHARED_STRINGS) {
            throw UnreadableSheet.tooLarge("The workbook", SheetLimits.SHARED_STRINGS, "different texts");
        }
        starts.putInt(texts.size());
        texts.putText(Cell.of(text, Cell.Kind.TEXT).text());
    }

    Cell cell(int index) {
        if (index < 0 || index >= count) {
            throw UnreadableSheet.damagedWorkbook();
        }
        int start = starts.read().getInt(index * Integer.BYTES);
        return new Cell(Scratch.text(texts.read().position(start)), Cell.Kind.TEXT);
    }
}
