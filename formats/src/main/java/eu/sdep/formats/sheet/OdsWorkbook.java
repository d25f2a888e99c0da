package eu.sdep.formats.sheet;

import java.util.HashSet;
import java.util.Set;

/** Parses an OpenDocument spreadsheet: the content of an .ods file, or a whole .fods file. */
final class OdsWorkbook {
    private final XmlPart xml;
    private final StoredWorkbook book;
    private final Set<String> hiddenStyles = new HashSet<>();
    private boolean from1904;

    OdsWorkbook(XmlPart xml, StoredWorkbook book) {
        this.xml = xml;
        this.book = book;
    }

    static void read(ZipArchive archive, StoredWorkbook book) {
        if (archive.has("META-INF/manifest.xml") && isEncrypted(archive)) {
            throw UnreadableSheet.password();
        }
        try (XmlPart xml = archive.open("content.xml")) {
            new OdsWorkbook(xml, book).read();
        }
    }

    private static boolean isEncrypted(ZipArchive archive) {
        try (XmlPart manifest = archive.openIgnoringDtd("META-INF/manifest.xml")) {
            while (manifest.nextWithin(0)) {
                if (manifest.is("encryption-data")) {
                    return true;
                }
            }
            return false;
        }
    }

    void read() {
        boolean spreadsheet = false;
        String style = "";
        while (xml.nextWithin(0)) {
            if (xml.is("style")) {
                style = StoredWorkbook.sheetName(xml.attribute("name"));
            } else if (xml.is("table-properties") && xml.attribute("display").equals("false")) {
                hiddenStyles.add(style);
                if (hiddenStyles.size() > SheetLimits.SHEETS) {
                    throw UnreadableSheet.tooLarge("The workbook", SheetLimits.SHEETS, "sheets");
                }
            } else if (xml.is("spreadsheet") && xml.depth() == 3) {
                spreadsheet = true;
                sheets();
            }
        }
        if (!spreadsheet) {
            throw UnreadableSheet.notATable("an OpenDocument text, drawing or presentation");
        }
    }

    private void sheets() {
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("null-date")) {
                from1904 = xml.attribute("date-value").startsWith("1904");
            } else if (xml.is("table") && xml.depth() == own + 1) {
                String name = xml.attribute("name");
                boolean hidden = hiddenStyles.contains(xml.attribute("style-name"));
                book.addIfFilled(name, hidden, sheet());
            }
        }
    }

    private StoredSheet sheet() {
        StoredSheet sheet = book.newSheet();
        long number = 1;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("shapes")) {
                xml.skip();
            } else if (xml.is("table-row")) {
                int times = count("number-rows-repeated");
                row(sheet, number);
                sheet.repeat(number, times - 1);
                number += times;
            }
        }
        return sheet;
    }

    private void row(StoredSheet sheet, long number) {
        long column = 0;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (!xml.is("table-cell") && !xml.is("covered-table-cell")) {
                continue;
            }
            int times = count("number-columns-repeated");
            int rows = count("number-rows-spanned");
            SavedCell cell = SavedCell.of(new OdsCell(xml, from1904).read());
            for (int copy = 0; copy < times && !cell.isEmpty() && !sheet.hasFailed(); copy++) {
                sheet.put(number, column + copy, cell);
                sheet.ranges().merge(number, number + rows - 1, column + copy);
            }
            column += times;
        }
    }

    private int count(String attribute) {
        return Math.max(1, xml.number(attribute, 1));
    }
}
