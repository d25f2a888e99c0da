package eu.sdep.formats.sheet;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Parses the format "XML Spreadsheet 2003", which booking systems save under the name .xls. */
final class Excel2003Workbook {
    private static final Set<String> NAMED_NUMBERS =
            Set.of("Currency", "Euro Currency", "Fixed", "Standard", "Scientific", "Yes/No", "True/False");
    private static final int LONGEST_ID = 64;

    private final XmlPart xml;
    private final StoredWorkbook book;
    private final Map<String, NumberStyle> styles = new HashMap<>();
    private final Map<Long, NumberStyle> columnStyles = new HashMap<>();
    private boolean from1904;

    Excel2003Workbook(XmlPart xml, StoredWorkbook book) {
        this.xml = xml;
        this.book = book;
    }

    void read() {
        while (xml.nextWithin(0)) {
            if (xml.is("Style")) {
                style();
            } else if (xml.is("Date1904")) {
                from1904 = true;
            } else if (xml.is("Worksheet")) {
                sheet();
            }
        }
    }

    private void style() {
        String id = xml.attribute("ID");
        NumberStyle style = styles.getOrDefault(xml.attribute("Parent"), NumberStyle.PLAIN);
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("NumberFormat")) {
                style = format(xml.attribute("Format"));
            }
        }
        if (id.length() <= LONGEST_ID) {
            styles.put(id, style);
            NumberStyles.requireFew(styles.size());
        }
    }

    private static NumberStyle format(String format) {
        return switch (format) {
            case "Short Date", "Medium Date", "Long Date" -> NumberStyle.DATE;
            case "Short Time", "Medium Time", "Long Time", "General Date" -> NumberStyle.TIME;
            default ->
                NAMED_NUMBERS.contains(format) || format.startsWith("General")
                        ? NumberStyle.PLAIN
                        : NumberStyle.of(format);
        };
    }

    private void sheet() {
        String name = xml.attribute("Name");
        StoredSheet sheet = book.newSheet();
        columnStyles.clear();
        boolean hidden = false;
        long column = 0;
        long number = 0;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("Column")
                    && xml.depth() == own + 2
                    && !xml.attribute("StyleID").isEmpty()) {
                column = columnStyle(place(column));
            } else if (xml.is("Column") && xml.depth() == own + 2) {
                column = place(column) + xml.number("Span", 0);
            } else if (xml.is("Row") && xml.depth() == own + 2) {
                long first = place(number);
                number = first + xml.number("Span", 0);
                row(sheet, first);
            } else if (xml.is("Visible")) {
                hidden = xml.text().contains("Hidden");
            }
        }
        book.addIfFilled(name, hidden, sheet);
    }

    /** Gives the last column that the style is for. */
    private long columnStyle(long first) {
        long last = first + xml.number("Span", 0);
        for (long column = first; column <= Math.min(last, SheetLimits.COLUMNS); column++) {
            columnStyles.put(column, styles.getOrDefault(xml.attribute("StyleID"), NumberStyle.PLAIN));
        }
        return last;
    }

    private void row(StoredSheet sheet, long number) {
        long last = 0;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("Cell")) {
                long column = place(last);
                last = column + xml.number("MergeAcross", 0);
                sheet.ranges().merge(number, number + xml.number("MergeDown", 0), column - 1);
                sheet.put(number, column - 1, SavedCell.of(cell(column)));
            }
        }
    }

    /** Rows and columns count from 1, and state their place only after a gap. */
    private long place(long previous) {
        long place = xml.attribute("Index").isEmpty() ? previous + 1 : xml.number("Index", 0);
        if (place <= previous) {
            throw UnreadableSheet.damagedWorkbook();
        }
        return place;
    }

    private Cell cell(long column) {
        NumberStyle style =
                styles.getOrDefault(xml.attribute("StyleID"), columnStyles.getOrDefault(column, NumberStyle.PLAIN));
        String link = xml.attribute("HRef");
        String formula = xml.attribute("Formula");
        Cell cell = formula.isEmpty() ? Cell.EMPTY : Cell.ERROR;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            // A comment has data too, one level further down.
            if (xml.is("Data") && xml.depth() == own + 1) {
                String type = xml.attribute("Type");
                String value = xml.text();
                cell = value.isBlank() && !type.equals("String") ? cell : value(type, value, style);
            }
        }
        LinkFormula call = LinkFormula.parse(formula);
        return call == null ? cell.linkedTo(link) : call.cell(cell);
    }

    private Cell value(String type, String value, NumberStyle style) {
        return switch (type) {
            case "Number" -> style.cell(XmlPart.decimal(value), from1904);
            case "DateTime" -> DateCells.ofIso(value.strip(), style.showsTime());
            case "Boolean" -> Cell.ofBoolean(value);
            case "Error" -> Cell.error(value);
            default -> Cell.of(value, Cell.Kind.TEXT);
        };
    }
}
