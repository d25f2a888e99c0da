package eu.sdep.formats.sheet;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An XLSX workbook. A sheet is parsed when its rows are first asked for. */
final class XlsxWorkbook {
    private final ZipArchive archive;
    private final StoredWorkbook book;
    private final XlsxLayout layout;
    private final NumberStyles styles = new NumberStyles();
    private final SharedStrings strings;

    XlsxWorkbook(ZipArchive archive, StoredWorkbook book) {
        this.archive = archive;
        this.book = book;
        layout = XlsxLayout.of(archive);
        strings = new SharedStrings(book);
    }

    void read() {
        styles.countDaysFrom1904(layout.from1904());
        if (layout.styles() != null) {
            try (XmlPart xml = archive.open(layout.styles())) {
                loadStyles(xml);
            }
        }
        if (layout.strings() != null && archive.has(layout.strings())) {
            try (XmlPart xml = archive.open(layout.strings())) {
                while (xml.nextWithin(0)) {
                    if (xml.is("si")) {
                        strings.add(xml.richText());
                    }
                }
            }
        }
        for (XlsxLayout.Sheet sheet : layout.sheets()) {
            if (hasData(sheet)) {
                book.add(sheet.name(), sheet.hidden(), new Rows(sheet.part()));
            }
        }
    }

    private void loadStyles(XmlPart xml) {
        while (xml.nextWithin(0)) {
            if (!xml.is("numFmts") && !xml.is("cellXfs")) {
                continue;
            }
            for (int list = xml.depth(); xml.nextWithin(list); ) {
                int id = xml.number("numFmtId", 0);
                if (xml.is("numFmt")) {
                    styles.addFormat(id, xml.attribute("formatCode"));
                } else if (xml.is("xf")) {
                    styles.addStyle(id);
                }
            }
        }
    }

    private boolean hasData(XlsxLayout.Sheet sheet) {
        try (XmlPart xml = archive.open(sheet.part())) {
            while (xml.nextWithin(0)) {
                if (xml.is("v") || xml.is("is")) {
                    return true;
                }
            }
            return false;
        } catch (UnreadableSheet unreadable) {
            if (sheet.hidden()) {
                return false;
            }
            throw unreadable;
        }
    }

    private final class Rows implements Supplier<Table> {
        private final String part;
        private @Nullable StoredSheet stored;

        Rows(String part) {
            this.part = part;
        }

        @Override
        public Table get() {
            if (stored == null) {
                stored = parse();
            }
            return stored.rows();
        }

        private StoredSheet parse() {
            StoredSheet sheet = book.newSheet();
            if (!layout.calculated()) {
                sheet.markUncalculated();
            }
            try (XmlPart xml = archive.open(part);
                    Scratch targets = book.shortLivedScratch()) {
                new XlsxSheet(xml, strings, styles, new XlsxLinks(archive, part, targets), sheet).read();
            } catch (UnreadableSheet fault) {
                sheet.fail(fault);
            }
            return sheet;
        }
    }
}
