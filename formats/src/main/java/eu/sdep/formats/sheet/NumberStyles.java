package eu.sdep.formats.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The numbered styles of an XLSX or XLS workbook. */
final class NumberStyles {
    private final Map<Integer, NumberStyle> formats = new HashMap<>();
    private final List<NumberStyle> styles = new ArrayList<>();
    private boolean from1904;

    void countDaysFrom1904(boolean yes) {
        from1904 = yes;
    }

    void addFormat(int id, String code) {
        formats.put(id, NumberStyle.of(code));
        requireFew(formats.size() + styles.size());
    }

    void addStyle(int formatId) {
        styles.add(formats.getOrDefault(formatId, NumberStyle.builtIn(formatId)));
        requireFew(formats.size() + styles.size());
    }

    NumberStyle style(int index) {
        return index < styles.size() ? styles.get(index) : NumberStyle.PLAIN;
    }

    Cell cell(double number, int styleIndex) {
        return style(styleIndex).cell(number, from1904);
    }

    static void requireFew(int styles) {
        if (styles > SheetLimits.STYLES) {
            throw UnreadableSheet.tooLarge("The workbook", SheetLimits.STYLES, "styles");
        }
    }
}
