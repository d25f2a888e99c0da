package eu.sdep.formats.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a workbook keeps its parts.
 *
 * @param sheet the one visible sheet that has data
 */
record XlsxLayout(
        String sheet, @Nullable String strings, @Nullable String styles, boolean from1904) {
    private static final int MOST_RELATIONS = 1000;

    private record Relation(String id, String type, String part) {}

    static XlsxLayout of(XlsxArchive archive) {
        if (archive.has("mimetype") && archive.has("content.xml")) {
            throw UnreadableSheet.notATable("an OpenDocument file (.ods)");
        }
        if (archive.has("xl/workbook.bin")) {
            throw UnreadableSheet.notATable("a binary workbook (.xlsb)");
        }
        String book = archive.has("_rels/.rels") ? partOfType(relations(archive, ""), "/officeDocument") : null;
        if (book == null || book.startsWith("word/") || book.startsWith("ppt/")) {
            throw UnreadableSheet.notATable("a ZIP archive or a document, not a workbook");
        }
        List<Relation> relations = relations(archive, book);
        List<String> sheets = new ArrayList<>();
        boolean from1904 = false;
        try (XmlPart xml = archive.open(book)) {
            while (xml.nextWithin(0)) {
                if (xml.is("workbookPr") && xml.depth() == 2) {
                    from1904 = Set.of("1", "true").contains(xml.attribute("date1904"));
                } else if (xml.is("sheet") && !Set.of("hidden", "veryHidden").contains(xml.attribute("state"))) {
                    String id = xml.attribute("id");
                    sheets.add(relations.stream()
                            .filter(relation -> relation.id().equals(id))
                            .findFirst()
                            .orElseThrow(UnreadableSheet::damagedWorkbook)
                            .part());
                    if (sheets.size() > SheetLimits.SHEETS) {
                        throw UnreadableSheet.tooLarge("The workbook", SheetLimits.SHEETS, "sheets");
                    }
                }
            }
        }
        return new XlsxLayout(
                onlyOneWithData(archive, sheets),
                partOfType(relations, "/sharedStrings"),
                partOfType(relations, "/styles"),
                from1904);
    }

    private static String onlyOneWithData(XlsxArchive archive, List<String> sheets) {
        List<String> filled =
                sheets.stream().filter(sheet -> hasData(archive, sheet)).toList();
        if (filled.isEmpty()) {
            throw UnreadableSheet.notATable("a workbook without data on a visible sheet");
        }
        if (filled.size() > 1) {
            throw new UnreadableSheet(
                    "several-sheets",
                    "The workbook has " + filled.size()
                            + " sheets with data. Keep the sheet with the stays, and hide or delete the others.");
        }
        return filled.get(0);
    }

    private static boolean hasData(XlsxArchive archive, String sheet) {
        try (XmlPart xml = archive.open(sheet)) {
            while (xml.nextWithin(0)) {
                if (xml.is("v") || xml.is("is")) {
                    return true;
                }
            }
            return false;
        }
    }

    private static @Nullable String partOfType(List<Relation> relations, String type) {
        return relations.stream()
                .filter(relation -> relation.type().endsWith(type))
                .map(Relation::part)
                .findFirst()
                .orElse(null);
    }

    private static List<Relation> relations(XlsxArchive archive, String owner) {
        String folder = owner.substring(0, owner.lastIndexOf('/') + 1);
        List<Relation> relations = new ArrayList<>();
        try (XmlPart xml = archive.open(folder + "_rels/" + owner.substring(folder.length()) + ".rels")) {
            int characters = 0;
            while (xml.nextWithin(0)) {
                if (xml.is("Relationship") && !xml.attribute("TargetMode").equals("External")) {
                    String target = xml.attribute("Target");
                    Relation relation = new Relation(
                            xml.attribute("Id"),
                            xml.attribute("Type"),
                            target.startsWith("/") ? target.substring(1) : folder + target);
                    relations.add(relation);
                    characters += relation.id().length()
                            + relation.type().length()
                            + relation.part().length();
                }
                if (relations.size() > MOST_RELATIONS || characters > MOST_RELATIONS * 1000) {
                    throw UnreadableSheet.tooLarge("The workbook", MOST_RELATIONS, "parts");
                }
            }
        }
        return relations;
    }
}
