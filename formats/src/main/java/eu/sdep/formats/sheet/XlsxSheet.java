package eu.sdep.formats.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses one sheet of an XLSX workbook. A formula counts as the value that was saved with it. */
final class XlsxSheet {
    private static final int EXCEL_COLUMNS = 16_384;
    private static final String CORNER = "\\$?([A-Za-z]{1,3})\\$?(\\d{1,9})?";
    private static final Pattern RANGE = Pattern.compile(CORNER + "(?::" + CORNER + ")?");

    private record Range(int firstRow, int lastRow, int firstColumn, int lastColumn) {}

    /** A formula that was filled down is written once, and the other cells give its id. */
    private record SharedLink(int id, LinkFormula formula) {}

    private final XmlPart xml;
    private final SharedStrings strings;
    private final NumberStyles styles;
    private final XlsxLinks links;
    private final StoredSheet sheet;
    private final @Nullable SharedLink[] sharedLinks = new SharedLink[SheetLimits.COLUMNS];
    private long number;

    XlsxSheet(XmlPart xml, SharedStrings strings, NumberStyles styles, XlsxLinks links, StoredSheet sheet) {
        this.xml = xml;
        this.strings = strings;
        this.styles = styles;
        this.links = links;
        this.sheet = sheet;
    }

    void read() {
        while (!sheet.hasFailed() && xml.nextWithin(0)) {
            if (xml.is("row") && xml.depth() == 3) {
                row();
            } else if (xml.is("mergeCell")) {
                merge();
            } else if (xml.is("hyperlink")) {
                link();
            } else if (xml.is("sheetCalcPr") && xml.isTrue("fullCalcOnLoad")) {
                sheet.markUncalculated();
            }
        }
    }

    private void merge() {
        Range range = range();
        if (range != null) {
            sheet.ranges().merge(range.firstRow(), range.lastRow(), range.firstColumn());
        }
    }

    private void link() {
        Range range = range();
        String target = xml.attribute("id").isEmpty() ? "" : links.target(xml.attribute("id"));
        String fragment = xml.attribute("location");
        if (range != null) {
            String url = fragment.isEmpty() ? target : target + "#" + fragment;
            sheet.ranges().link(range.firstRow(), range.lastRow(), range.firstColumn(), range.lastColumn(), url);
        }
    }

    private @Nullable Range range() {
        Matcher range = RANGE.matcher(xml.attribute("ref"));
        if (!range.matches()) {
            return null;
        }
        int end = range.group(3) == null ? 1 : 3;
        return new Range(
                range.group(2) == null ? 1 : Integer.parseInt(range.group(2)),
                range.group(end + 1) == null ? Integer.MAX_VALUE : Integer.parseInt(range.group(end + 1)),
                column(range.group(1)),
                column(range.group(end)));
    }

    private void row() {
        String stated = xml.attribute("r");
        long previous = number;
        number = stated.isEmpty() ? number + 1 : XmlPart.wholeNumber(stated);
        if (number <= previous) {
            throw UnreadableSheet.damagedWorkbook();
        }
        int column = -1;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("c")) {
                String reference = xml.attribute("r");
                int left = column;
                column = reference.isEmpty() ? left + 1 : column(reference);
                if (column <= left || column >= EXCEL_COLUMNS) {
                    throw UnreadableSheet.damagedWorkbook();
                }
                sheet.put(number, column, cell(column));
            }
        }
    }

    private static int column(String reference) {
        int column = 0;
        for (int index = 0; index < Math.min(reference.length(), 4) && reference.charAt(index) >= 'A'; index++) {
            column = column * 26 + Character.toUpperCase(reference.charAt(index)) - 'A' + 1;
        }
        return column - 1;
    }

    private SavedCell cell(int column) {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        String value = null;
        boolean formula = false;
        LinkFormula link = null;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("v")) {
                value = XmlPart.unescape(xml.text());
            } else if (xml.is("is")) {
                value = xml.richText();
            } else if (xml.is("f")) {
                formula = true;
                link = linkFormula(column);
            }
        }
        if (!formula) {
            return value == null || value.isEmpty() ? SavedCell.EMPTY : SavedCell.of(value(type, value, style));
        }
        if (value == null || value.isEmpty()) {
            boolean emptyText = value != null && type.equals("str");
            return SavedCell.ofFormula(emptyText ? Cell.EMPTY : Cell.ERROR, emptyText, link);
        }
        boolean zero = (value.equals("0") || value.equals("0.0")) && !type.equals("s");
        return SavedCell.ofFormula(value(type, value, style), zero, link);
    }

    private @Nullable LinkFormula linkFormula(int column) {
        int id = column < sharedLinks.length && xml.attribute("t").equals("shared") ? xml.number("si", -1) : -1;
        String formula = xml.text();
        LinkFormula link = LinkFormula.parse(formula);
        if (id < 0) {
            return link;
        }
        if (link != null) {
            sharedLinks[column] = new SharedLink(id, link);
        }
        SharedLink shared = sharedLinks[column];
        return formula.isEmpty() && shared != null && shared.id() == id ? shared.formula() : link;
    }

    private Cell value(String type, String value, int style) {
        return switch (type) {
            case "s" -> strings.cell(XmlPart.wholeNumber(value));
            case "str", "inlineStr" -> Cell.of(value, Cell.Kind.TEXT);
            case "d" -> DateCells.ofIso(value, styles.style(style).showsTime());
            case "b" -> Cell.ofBoolean(value);
            case "e" -> Cell.error(value);
            case "", "n" -> styles.cell(XmlPart.decimal(value), style);
            default -> throw UnreadableSheet.damagedWorkbook();
        };
    }
}
