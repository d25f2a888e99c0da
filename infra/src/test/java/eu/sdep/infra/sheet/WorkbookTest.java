package eu.sdep.infra.sheet;

import static eu.sdep.infra.sheet.Sheets.PLAIN;
import static eu.sdep.infra.sheet.Sheets.SHEET;
import static eu.sdep.infra.sheet.Sheets.ZONE;
import static eu.sdep.infra.sheet.Sheets.edited;
import static eu.sdep.infra.sheet.Sheets.errors;
import static eu.sdep.infra.sheet.Sheets.failure;
import static eu.sdep.infra.sheet.Sheets.open;
import static eu.sdep.infra.sheet.Sheets.records;
import static eu.sdep.infra.sheet.Sheets.rows;
import static eu.sdep.infra.sheet.Sheets.sample;
import static eu.sdep.infra.sheet.Sheets.unzip;
import static eu.sdep.infra.sheet.Sheets.zip;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.sdep.api.sheet.SheetKind;
import eu.sdep.api.sheet.SheetOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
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
    void theOneSheetWithStaysIsReadAndAmongSeveralOneMustBeNamed() throws IOException {
        List<List<String>> notes = List.of(List.of("Fill in one row for each booking."));
        List<List<String>> stays = Sheets.csv(List.of(Map.of()))
                .lines()
                .map(line -> List.of(line.split(";")))
                .toList();
        byte[] two = workbook(List.of(notes, stays, stays));

        assertThat(open(workbook(List.of(notes, stays)), PLAIN).description().notes())
                .containsExactly("Only the sheet \"S1\" is read, and not \"S0\".");
        assertThat(failure(two)).hasMessageContaining("2 sheets with stays: \"S1\", \"S2\"");
        assertThat(records(two, sheet("s2"))).hasSize(1);
        assertThatThrownBy(() -> open(two, sheet("May")))
                .hasMessageContaining("The workbook has \"S0\", \"S1\", \"S2\"");
    }

    @Test
    void theSearchForAHeaderEnds() throws IOException {
        List<List<String>> wide = Collections.nCopies(100, Collections.nCopies(256, "x"));

        assertThat(failure(workbook(Collections.nCopies(5, wide)))).hasMessageContaining("110,000 cells");
    }

    private static SheetOptions sheet(String name) {
        return new SheetOptions(ZONE, null, null, null, null, SheetKind.ACTIVITIES, name, null, null);
    }

    private static byte[] workbook(List<List<List<String>>> sheets) throws IOException {
        var out = new ByteArrayOutputStream();
        var book = new Workbook(out, "test", "1.0");
        for (int index = 0; index < sheets.size(); index++) {
            Worksheet sheet = book.newWorksheet("S" + index);
            List<List<String>> rows = sheets.get(index);
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    sheet.value(row, column, rows.get(row).get(column));
                }
            }
        }
        book.finish();
        return out.toByteArray();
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
