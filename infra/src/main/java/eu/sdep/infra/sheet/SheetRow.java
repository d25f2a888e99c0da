package eu.sdep.infra.sheet;

import eu.sdep.api.input.Checked;
import java.util.List;

/**
 * @param number as a spreadsheet shows it
 * @param item its error paths are column names
 * @param cells in the order of the kind's columns, as typed, but with readable times in ISO form and the default area filled in
 */
public record SheetRow<T>(long number, Checked<T> item, List<String> cells) {
    @Override
    public String toString() {
        return "SheetRow[" + number + "]";
    }
}
