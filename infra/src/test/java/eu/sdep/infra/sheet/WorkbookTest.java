package eu.sdep.infra.sheet;

import static eu.sdep.infra.sheet.Sheets.PLAIN;
import static eu.sdep.infra.sheet.Sheets.SHEET;
import static eu.sdep.infra.sheet.Sheets.ZONE;
import static eu.sdep.infra.sheet.Sheets.edited;
import static eu.sdep.infra.sheet.Sheets.errors;
import static eu.sdep.infra.sheet.Sheets.failure;
import static eu.sdep.infra.sheet.Sheets.records;
import static eu.sdep.infra.sheet.Sheets.rows;
import static eu.sdep.infra.sheet.Sheets.sample;
import static eu.sdep.infra.sheet.Sheets.unzip;
import static eu.sdep.infra.sheet.Sheets.zip;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import eu.sdep.api.sheet.SheetOptions;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    @Test
    void aFormulaCountsAsItsSavedValueAndIsRefusedWithoutOne() throws IOException {
        String cell = "<c r=\"K2\".*?</c>";
        assertThat(records(edited(SHEET, cell, "<c r=\"K2\"><f>1+1</f><v>2</v></c>"), PLAIN)
                        .get(0)
                        .guests()
                        .count())
                .isEqualTo(2);
        assertThat(errors(rows(edited(SHEET, cell, "<c r=\"K2\"><f>1+1</f></c>"), PLAIN)
                        .get(0)))
                .singleElement()
                .asString()
                .startsWith("numberOfGuests");
    }

    @Test
    void realDatesThatASpreadsheetMayHaveSwappedNeedTheOption() throws IOException {
        Map<String, String> parts = unzip(sample("libreoffice.xlsx"));
        String sheet = requireNonNull(parts.get(SHEET)).replaceAll("<row r=\"[45]\".*?</row>", "");
        parts.put(SHEET, sheet.replaceFirst("<c r=\"N2\".*?</c>", "<c r=\"N2\" t=\"str\"><v>19-5-2026</v></c>"));
        assertThat(failure(zip(parts))).hasMessageContaining("swapped");
        assertThat(records(zip(parts), new SheetOptions(ZONE, null, null, "dmy", null)))
                .hasSize(3);
    }
}
