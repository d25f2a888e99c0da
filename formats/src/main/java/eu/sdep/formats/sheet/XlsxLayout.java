package eu.sdep.formats.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a workbook keeps its parts.
 *
 * @param calculated false if it asks to be calculated when it is opened, as the workbooks of libraries do
 */
record XlsxLayout(
        List<Sheet> sheets,
        @Nullable String strings,
        @Nullable String styles,
        boolean from1904,
        boolean calculated) {
    private static final int MOST_RELATIONS = 1000;

    private record Relation(String id, String type, String part) {}

    record Sheet(String name, boolean hidden, String part) {}

    static XlsxLayout of(ZipArchive archive) {
        String book = archive.has("_rels/.rels") ? partOfType(relations(archive, ""), "/officeDocument") : null;
        if (book == null || book.startsWith("word/") || book.startsWith("ppt/")) {
            throw UnreadableSheet.notATable("a ZIP archive or a document, not a workbook");
        }
        List<Relation> relations = relations(archive, book);
        List<Sheet> sheets = new ArrayList<>();
        boolean from1904 = false;
        boolean calculated = true;
        try (XmlPart xml = archive.open(book)) {
            while (xml.nextWithin(0)) {
                if (xml.is("workbookPr") && xml.depth() == 2) {
                    from1904 = xml.isTrue("date1904");
                } else if (xml.is("calcPr")) {
                    // calcCompleted="0" is no such mark: Excel itself saves it beside true results.
                    calculated = !xml.isTrue("fullCalcOnLoad")
                            && !xml.attribute("calcId").equals("0");
                } else if (xml.is("sheet")) {
                    sheets.add(sheet(xml, relations));
                }
                if (sheets.size() > SheetLimits.SHEETS) {
                    throw UnreadableSheet.tooLarge("The workbook", SheetLimits.SHEETS, "sheets");
                }
            }
        }
        return new XlsxLayout(
                sheets,
                partOfType(relations, "/sharedStrings"),
                partOfType(relations, "/styles"),
                from1904,
                calculated);
    }

    /** The part that lists what the given part refers to. */
    static String relationsOf(String owner) {
        return folder(owner) + "_rels/" + owner.substring(folder(owner).length()) + ".rels";
    }

    private static String folder(String part) {
        return part.substring(0, part.lastIndexOf('/') + 1);
    }

    private static Sheet sheet(XmlPart xml, List<Relation> relations) {
        String id = xml.attribute("id");
        return new Sheet(
                StoredWorkbook.sheetName(xml.attribute("name")),
                Set.of("hidden", "veryHidden").contains(xml.attribute("state")),
                relations.stream()
                        .filter(relation -> relation.id().equals(id))
                        .map(Relation::part)
                        .findFirst()
                        .orElse(""));
    }

    private static @Nullable String partOfType(List<Relation> relations, String type) {
        return relations.stream()
                .filter(relation -> relation.type().endsWith(type))
                .map(Relation::part)
                .findFirst()
                .orElse(null);
    }

    private static List<Relation> relations(ZipArchive archive, String owner) {
        List<Relation> relations = new ArrayList<>();
        try (XmlPart xml = archive.open(relationsOf(owner))) {
            int characters = 0;
            while (xml.nextWithin(0)) {
                if (xml.is("Relationship") && !xml.attribute("TargetMode").equals("External")) {
                    String target = xml.attribute("Target").replace('\\', '/');
                    Relation relation = new Relation(
                            xml.attribute("Id"),
                            xml.attribute("Type"),
                            ZipArchive.resolve(target.startsWith("/") ? target : folder(owner) + target));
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
