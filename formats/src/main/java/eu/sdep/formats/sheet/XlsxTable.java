package eu.sdep.formats.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Streams the one sheet with data. A formula counts as the value that was saved with it. */
final class XlsxTable implements Table {
    private static final Cell ERROR = new Cell("#VALUE!", Cell.Kind.TEXT);

    private final XlsxArchive archive;
    private final SharedStrings strings;
    private final NumberStyles styles;
    private final XmlPart sheet;
    private long number;

    private XlsxTable(XlsxArchive archive, SharedStrings strings) throws IOException {
        this.archive = archive;
        this.strings = strings;
        XlsxLayout layout = XlsxLayout.of(archive);
        styles = new NumberStyles(layout.from1904());
        if (layout.styles() != null) {
            try (XmlPart xml = archive.open(layout.styles())) {
                styles.load(xml);
            }
        }
        if (layout.strings() != null && archive.has(layout.strings())) {
            try (XmlPart xml = archive.open(layout.strings())) {
                strings.load(xml);
            }
        }
        sheet = archive.open(layout.sheet());
    }

    static Table open(SeekableByteChannel file) {
        XlsxArchive archive = new XlsxArchive(file);
        SharedStrings strings = new SharedStrings();
        Table table = null;
        try {
            table = new XlsxTable(archive, strings);
            return table;
        } catch (IOException temporaryFile) {
            throw new UncheckedIOException(temporaryFile);
        } finally {
            if (table == null) {
                archive.close();
                strings.close();
            }
        }
    }

    @Override
    public @Nullable Row next() {
        while (sheet.nextWithin(0)) {
            Row row = sheet.is("row") && sheet.depth() == 3 ? row() : null;
            if (row != null) {
                return row;
            }
        }
        return null;
    }

    @Override
    public void close() {
        try (archive;
                strings) {
            sheet.close();
        }
    }

    private @Nullable Row row() {
        String stated = sheet.attribute("r");
        long previous = number;
        number = stated.isEmpty() ? number + 1 : XmlPart.wholeNumber(stated);
        if (number <= previous) {
            throw UnreadableSheet.damagedWorkbook();
        }
        List<Cell> cells = new ArrayList<>();
        int column = -1;
        int characters = 0;
        for (int own = sheet.depth(); sheet.nextWithin(own); ) {
            if (!sheet.is("c")) {
                continue;
            }
            column = column(sheet.attribute("r"), column);
            Cell cell = cell();
            characters += cell.text().length();
            if (characters > SheetLimits.ROW_CHARACTERS) {
                throw UnreadableSheet.tooLarge("Row " + number, SheetLimits.ROW_CHARACTERS, "characters");
            }
            if (!cell.isEmpty()) {
                while (cells.size() < column) {
                    cells.add(Cell.EMPTY);
                }
                cells.add(cell);
            }
        }
        return Row.of(number, cells);
    }

    private static int column(String reference, int previous) {
        int column = 0;
        for (int index = 0; index < Math.min(reference.length(), 4) && reference.charAt(index) >= 'A'; index++) {
            column = column * 26 + Character.toUpperCase(reference.charAt(index)) - 'A' + 1;
        }
        column = reference.isEmpty() ? previous + 1 : column - 1;
        if (column <= previous || column >= 16_384) {
            throw UnreadableSheet.damagedWorkbook();
        }
        return column;
    }

    private Cell cell() {
        String type = sheet.attribute("t");
        String style = sheet.attribute("s");
        String value = "";
        boolean formula = false;
        for (int own = sheet.depth(); sheet.nextWithin(own); ) {
            if (sheet.is("v")) {
                value = XmlPart.unescape(sheet.text());
            } else if (sheet.is("is")) {
                value = sheet.richText();
            } else if (sheet.is("f")) {
                formula = true;
            }
        }
        if (value.isEmpty()) {
            return formula && !type.equals("str") ? ERROR : Cell.EMPTY;
        }
        return switch (type) {
            case "s" -> Cell.of(strings.get(XmlPart.wholeNumber(value)), Cell.Kind.TEXT);
            case "str", "inlineStr" -> Cell.of(value, Cell.Kind.TEXT);
            case "d" -> Cell.of(value, Cell.Kind.DATE);
            case "b" -> Cell.of(value.equals("0") ? "FALSE" : "TRUE", Cell.Kind.TEXT);
            case "e" -> QuotedText.isDamaged(value) ? Cell.of(value, Cell.Kind.TEXT) : ERROR;
            case "", "n" -> styles.cell(value, style.isEmpty() ? 0 : XmlPart.wholeNumber(style));
            default -> throw UnreadableSheet.damagedWorkbook();
        };
    }
}
