package eu.sdep.infra.sheet;

import eu.sdep.api.input.Item;
import java.util.List;

/**
 * @param number as a spreadsheet shows it
 * @param item its error paths are column names
 * @param cells in the order of {@link Column}, as typed, but with readable times in ISO form and the default area filled in
 */
public record SheetRow(long number, Item item, List<String> cells) {
    @Override
    public String toString() {
        return "SheetRow[" + number + "]";
    }
}
