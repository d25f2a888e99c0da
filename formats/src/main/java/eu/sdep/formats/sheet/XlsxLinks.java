package eu.sdep.formats.sheet;

import java.nio.ByteBuffer;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** The targets of a sheet's links, which XLSX keeps in a part of their own. There may be one for each row. */
final class XlsxLinks {
    private final ZipArchive archive;
    private final String part;
    private final Scratch stored;

    /** Unknown to the file, so that it cannot give all its ids one hash. */
    private final long seed = ThreadLocalRandom.current().nextLong();

    private @Nullable SortedOffsets byHash;

    XlsxLinks(ZipArchive archive, String sheetPart, Scratch stored) {
        this.archive = archive;
        this.part = XlsxLayout.relationsOf(sheetPart);
        this.stored = stored;
    }

    /** Empty for an unknown id. */
    String target(String id) {
        if (byHash == null) {
            byHash = load();
        }
        int hash = hash(id);
        for (int index = byHash.first(hash); index < byHash.size() && byHash.key(index) == hash; index++) {
            ByteBuffer link = stored.read().position(byHash.offset(index));
            if (Scratch.text(link).equals(id)) {
                return Scratch.text(link);
            }
        }
        return "";
    }

    private SortedOffsets load() {
        SortedOffsets offsets = new SortedOffsets();
        if (!archive.has(part)) {
            return offsets;
        }
        try (XmlPart xml = archive.open(part)) {
            while (xml.nextWithin(0)) {
                if (xml.is("Relationship") && Cell.isLink(xml.attribute("Target"))) {
                    offsets.add(hash(xml.attribute("Id")), stored.size());
                    stored.putText(xml.attribute("Id"));
                    stored.putText(xml.attribute("Target"));
                }
                if (offsets.size() > SheetLimits.RANGES) {
                    throw UnreadableSheet.tooLarge("The workbook", SheetLimits.RANGES, "links");
                }
            }
        }
        return offsets;
    }

    private int hash(String id) {
        long hash = seed;
        for (int index = 0; index < id.length(); index++) {
            hash = (hash ^ (hash >>> 29) ^ id.charAt(index)) * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> 32);
    }
}
